import pytest

from signbot.files.photos.engine import what_is_missing

_MISSING = what_is_missing()
needs_tesseract = pytest.mark.skipif(bool(_MISSING), reason=_MISSING)

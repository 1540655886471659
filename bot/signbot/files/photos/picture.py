"""Opens a photo, and makes it even print on white paper."""

import io
import warnings

from PIL import AvifImagePlugin, Image, ImageChops, ImageFilter, ImageMath, ImageOps, ImageStat

from signbot.errors import MOST_PIXELS, FileError

_FORMATS = ("JPEG", "PNG", "WEBP", "HEIF", "AVIF", "TIFF", "GIF", "BMP")
_LONG_SIDE = 2200
_MOST_ENLARGED = 3
_FAINTEST_INK = 29
"""Of 255. The print that shows through from the other side of the leaf is fainter."""


def opened(content: bytes) -> Image.Image:
    """In grey, at the size at which it is worked on. Of a TIFF or a GIF, only the first page."""
    from pillow_heif import register_heif_opener  # the bot's own process has no use for its megabytes

    # Each thread of a decoder would take address space, on which the job has its cap.
    register_heif_opener(thumbnails=False, decode_threads=1)
    AvifImagePlugin.DEFAULT_MAX_THREADS = 1
    Image.MAX_IMAGE_PIXELS = None  # the cap here is lower, and has a message
    try:
        with warnings.catch_warnings(action="ignore"):
            return _decoded(Image.open(io.BytesIO(content), formats=_FORMATS))
    except (FileError, MemoryError):
        raise
    except Exception:  # each decoder has errors of its own
        raise FileError("photo-damaged") from None


def _decoded(picture: Image.Image) -> Image.Image:
    if picture.width * picture.height > MOST_PIXELS:
        raise FileError("photo-too-large", MOST_PIXELS // 1_000_000)
    shrink = _LONG_SIDE / max(picture.size)
    picture.draft("L", (max(int(picture.width * shrink), 1), max(int(picture.height * shrink), 1)))
    ImageOps.exif_transpose(picture, in_place=True)
    grey = _grey(picture)
    scale = min(_LONG_SIDE / max(grey.size), _MOST_ENLARGED)
    size = max(round(grey.width * scale), 1), max(round(grey.height * scale), 1)
    return grey.resize(size, Image.Resampling.LANCZOS, reducing_gap=2)


def _grey(picture: Image.Image) -> Image.Image:
    if picture.mode.startswith("I"):
        return picture.convert("I").point(lambda level: level / 256).convert("L")  # a scanner's 16 bits
    if not picture.has_transparency_data:
        return picture.convert("L")
    grey, opacity = picture.convert("LA").split()
    return Image.composite(grey, Image.new("L", grey.size, 255), opacity)


def evenly_lit(grey: Image.Image) -> Image.Image:
    """Divides by the paper's own brightness, which removes shadows and tint."""
    small = grey.reduce(8).filter(ImageFilter.MaxFilter(7)).filter(ImageFilter.MinFilter(7))
    paper = small.filter(ImageFilter.BoxBlur(1)).resize(grey.size, Image.Resampling.BILINEAR)
    # What is far darker than the page is the table under it, whose grain must not be raised to the strength of ink.
    darkest_paper = max(sorted(small.tobytes())[small.width * small.height * 9 // 10] * 6 // 10, 1)
    divisor = paper.point(lambda level: max(level, darkest_paper))
    darkness: Image.Image = ImageMath.lambda_eval(
        lambda it: it["ink"] * 255 / it["divisor"], ink=ImageChops.subtract(paper, grey), divisor=divisor
    )
    return ImageOps.invert(darkness.convert("L"))


def ink_of(page: Image.Image) -> Image.Image:
    """255 where it is about half as dark as the darkest print nearby, or darker; and 0 elsewhere."""
    darkness = ImageOps.invert(page.filter(ImageFilter.BoxBlur(1)))
    nearby = darkness.reduce(3).filter(ImageFilter.MaxFilter(5)).resize(page.size, Image.Resampling.BILINEAR)
    # In dim light the paper itself is grainy.
    grain = ImageStat.Stat(darkness).median[0]
    least = nearby.point(lambda level: grain + max(_FAINTEST_INK, 1.3 * grain, 0.52 * (level - grain)))
    return ImageChops.subtract(darkness, least).point(lambda excess: 255 if excess else 0)

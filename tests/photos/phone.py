"""Spoils a clean page as a phone's camera and a messenger do. The same seed gives the same photo."""

import io
import math
import random
from itertools import product

from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageOps

from tests.photos.pages import rendered

FRAME = (960, 1280)
CELL = 32
PAPERS = [(240, 238, 232), (232, 222, 208), (226, 216, 184), (212, 208, 190), (224, 226, 228), (222, 202, 164)]
TABLES = [(34, 30, 30), (96, 62, 38), (168, 128, 84), (62, 68, 84), (150, 148, 144)]


def blotches(chance, grid, size, low, high):
    """Random greys from low to high on a grid, smoothed out to the size."""
    greys = Image.frombytes("L", grid, chance.randbytes(grid[0] * grid[1]))
    return greys.point(lambda grey: low + grey * (high - low) // 255).resize(size, Image.Resampling.BICUBIC)


def on_paper(image, chance):
    """Uneven ink on tinted paper, with print showing through from the other side."""
    size = image.size
    ink = ImageChops.screen(image, blotches(chance, (90, 120), size, 0, chance.randint(25, 70)))
    back = ImageChops.offset(ImageOps.mirror(image).reduce(4), chance.randint(-6, 6), chance.randint(-90, 90))
    through = chance.uniform(0.04, 0.13)
    back = back.filter(ImageFilter.GaussianBlur(0.7)).point(lambda grey: 255 - (255 - grey) * through)
    back = ImageChops.multiply(back, blotches(chance, (60, 80), back.size, 248, 255))
    sheet = ImageChops.multiply(ink, back.resize(size, Image.Resampling.BILINEAR))
    return ImageOps.colorize(sheet, (24, 22, 24), chance.choice(PAPERS))


def bound(sheet, chance):
    """The sheet as a left-hand page: it darkens into the gutter, beyond which the facing page begins."""
    width, height = sheet.size
    spread = Image.new("RGB", (width * 5 // 4, height))
    spread.paste(sheet)
    spread.paste(sheet.crop((0, 0, width // 16, height)).resize((spread.width - width, height)), (width, 0))
    depth = chance.uniform(40, 100)
    distances = (abs(x - width) / width for x in range(spread.width))
    shade = bytes(round(255 - depth * math.exp(-gap * 16) - 60 * math.exp(-gap * 300)) for gap in distances)
    shade = Image.frombytes("L", (spread.width, 1), shade).convert("RGB")
    return ImageChops.multiply(spread, shade.resize(spread.size, Image.Resampling.NEAREST))


def viewpoint(chance, page, frame, curved):
    """A function from a point of the frame to the point of the page that is seen there."""
    width, height = page
    scale = max(width / frame[0], height / frame[1]) / chance.uniform(0.84, 1.0)
    tilt = math.radians(chance.triangular(-4, 4))
    lean_x, lean_y = chance.uniform(-0.05, 0.05) / width, chance.uniform(-0.1, 0.04) / height
    centre_x, centre_y = width * chance.uniform(0.48, 0.52), height * chance.uniform(0.485, 0.515)
    bow, sag = chance.uniform(0.01, 0.045) * curved, chance.uniform(-0.008, 0.008) * height * curved

    def seen(x, y):
        x, y = (x - frame[0] / 2) * scale, (y - frame[1] / 2) * scale
        x, y = x * math.cos(tilt) - y * math.sin(tilt), x * math.sin(tilt) + y * math.cos(tilt)
        distance = 1 + lean_x * x + lean_y * y
        x, y = x / distance + centre_x, y / distance
        dip = math.exp(-abs(x - width) / width * 5)
        return x, y + (y * bow + sag) * dip + centre_y

    return seen


def warped(sheet, seen, frame):
    mesh = []
    for left, top in product(range(0, frame[0], CELL), range(0, frame[1], CELL)):
        right, bottom = left + CELL, top + CELL
        corners = (*seen(left, top), *seen(left, bottom), *seen(right, bottom), *seen(right, top))
        mesh.append(((left, top, right, bottom), corners))
    return sheet.convert("RGBA").transform(frame, Image.Transform.MESH, mesh, Image.Resampling.BILINEAR)


def table(chance, frame):
    grain = blotches(chance, (4, 110), frame, 190, 255)
    return ImageOps.colorize(grain, "black", chance.choice(TABLES))


def light(chance, frame):
    """Uneven light, and the soft shadow of the hand that holds the phone."""
    width, height = size = (frame[0] // 8, frame[1] // 8)
    shadow = Image.new("L", size, 255)
    centre = (chance.uniform(0, width), height * chance.uniform(0.85, 1.15))
    ImageDraw.Draw(shadow).circle(centre, height * chance.uniform(0.2, 0.45), chance.randint(160, 230))
    shadow = shadow.filter(ImageFilter.GaussianBlur(chance.uniform(2, 10)))
    lamp = blotches(chance, (2, 3), size, chance.randint(180, 225), 255)
    return ImageChops.multiply(lamp, shadow).resize(frame, Image.Resampling.BILINEAR).convert("RGB")


def photographed(image, seed):
    """A JPEG whose long side is 1,280 px. An upright image is a page in a book; a landscape one is a loose card."""
    chance = random.Random(seed)
    in_book = image.height > image.width
    frame = FRAME if in_book else FRAME[::-1]
    # A lens averages the detail that the warp's sampling would alias.
    sheet = on_paper(image.convert("L").filter(ImageFilter.BoxBlur(0.3)), chance)
    sheet = bound(sheet, chance) if in_book else sheet
    sheet = warped(sheet, viewpoint(chance, image.size, frame, in_book), frame)
    photo = table(chance, frame)
    photo.paste(sheet, mask=sheet)
    photo = ImageChops.multiply(photo, light(chance, frame))
    photo = photo.filter(ImageFilter.GaussianBlur(chance.uniform(0.3, 0.8)))
    grain = chance.randint(3, 8)
    photo = ImageChops.add(photo, blotches(chance, frame, frame, 0, 2 * grain).convert("RGB"), offset=-grain)
    jpeg = io.BytesIO()
    photo.save(jpeg, "JPEG", quality=chance.randint(77, 83))
    return jpeg.getvalue()


def photo_of(page, seed=0):
    return photographed(rendered(page), f"{page.name}/{seed}")

"""Seeded 12-megapixel JPEG files, with detail at every scale as a camera's have."""
import random
from pathlib import Path

from .measure import execute

WIDTH, HEIGHT, MARGIN = 4000, 3000, 400

# As in layouts/photos.
WIDTHS = (480, 960, 1600)
SQUARE = 300

# The side of a patch of noise in pixels, and its share of the picture.
OCTAVES = ((400, 0.55), (50, 0.22), (8, 0.15), (2, 0.08))


def make(folder: Path, count: int, vips: str) -> list[Path]:
    """Each is another cut and tint of one large picture of layered noise."""
    chance = random.Random("photos")
    folder.mkdir()
    layers = []
    for patch, share in OCTAVES:
        width, height = (WIDTH + MARGIN) // patch + 1, (HEIGHT + MARGIN) // patch + 1
        noise = chance.randbytes(width * height * 3).translate(bytes(int(value * share) for value in range(256)))
        (folder / "noise.ppm").write_bytes(b"P6\n%d %d\n255\n" % (width, height) + noise)
        layers.append(f"layer-{patch}.v")
        execute([vips, "resize", folder / "noise.ppm", folder / layers[-1], patch, "--kernel", "linear"])
    whole = folder / layers[0]
    for number, layer in enumerate(layers[1:]):
        execute([vips, "add", whole, folder / layer, folder / f"sum-{number}.v"])
        whole.unlink()
        whole = folder / f"sum-{number}.v"
    photos = [folder / f"photo-{number}.jpg" for number in range(count)]
    for photo in photos:
        execute([vips, "crop", whole, folder / "cut.v", chance.randrange(MARGIN), chance.randrange(MARGIN), WIDTH, HEIGHT])
        gains = " ".join(f"{chance.uniform(0.8, 1.25):.3f}" for _ in range(3))
        execute([vips, "linear", folder / "cut.v", f"{photo}[Q=92]", gains, "0", "--uchar"])
    for leftover in [*folder.glob("*.v"), folder / "noise.ppm"]:
        leftover.unlink()
    return photos


def thumbnail_commands(photos: list[Path], output: Path, vips: str) -> list[list]:
    """The pictures that layouts/photos asks for, at the generators' default quality."""
    commands = []
    for photo in photos:
        stem = output / photo.parent.name / photo.stem
        commands += [[vips, "thumbnail", photo, f"{stem}_hu{width}.jpg[Q=75,strip]", width] for width in WIDTHS]
        commands.append([vips, "thumbnail", photo, f"{stem}_hu_square.jpg[Q=75,strip]", SQUARE, "--crop", "centre"])
    return commands

"""Takes a picture, and saves it in docs/images as a small file."""

from io import BytesIO
import sys

from PIL import Image, ImageDraw

from simulator.demo.instance import ROOT

IMAGES = ROOT / "docs" / "images"
DIALOG_RADIUS = 26


def photograph(target, **options):
    """Return a picture of a page, or of one element."""
    return Image.open(BytesIO(target.screenshot(**options))).convert("RGB")


def save(picture, name):
    """Save a picture as lossy WebP, a fraction of the size of a PNG."""
    path = IMAGES / f"{name}.webp"
    picture.save(path, quality=88, method=6)
    sys.stdout.write(f"{path.relative_to(ROOT)}\n")


def save_framed(picture, name):
    """Save a dialog's picture with an outline, and without the page at its corners."""
    box = (0, 0, picture.width - 1, picture.height - 1)
    ImageDraw.Draw(picture).rounded_rectangle(box, DIALOG_RADIUS, outline="#b0b0b0")
    inside = Image.new("L", picture.size)
    ImageDraw.Draw(inside).rounded_rectangle(box, DIALOG_RADIUS, fill=255)
    picture.putalpha(inside)
    save(picture, name)


def save_the_dialog(user, name):
    """Save the open dialog, with no field focused and nothing under the pointer."""
    user.page.mouse.move(0, 0)
    user.page.evaluate("document.activeElement.blur()")
    user.page.wait_for_timeout(1000)
    save_framed(photograph(user.part.locator("dialog").first), name)

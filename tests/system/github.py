"""A stand-in for GitHub on loopback, whose one repository holds our HEAD commit."""

from base64 import b64encode
from contextlib import contextmanager
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, HTTPServer
import json
import subprocess
from threading import Thread
from urllib.parse import urlsplit

from simulator.demo.instance import HOST, ROOT

REPOSITORY = "someone/leds"
BRANCH = "main"


def git(*arguments):
    return subprocess.check_output(["git", *arguments], cwd=ROOT)


def committed(path):
    return git("show", f"HEAD:{path}")


def tree():
    """Return each committed path, and whether it is a blob or a tree."""
    listing = git("ls-tree", "-rtz", "--format=%(path)\t%(objecttype)", "HEAD")
    return dict(entry.split("\t") for entry in listing.decode().split("\0")[:-1])


def api(path, tag):
    match path:
        case []:
            return {"id": 1, "full_name": REPOSITORY, "default_branch": BRANCH}
        case ["releases"]:
            return [{"tag_name": tag, "assets": []}] if tag else []
        case ["branches", branch] if branch == BRANCH:
            return {"commit": {"sha": git("rev-parse", "HEAD").decode().strip()}}
        case ["git", "trees", ref] if ref in (BRANCH, tag):
            return {"tree": [{"path": p, "type": kind} for p, kind in tree().items()]}
        case ["contents", *file] if "/".join(file) in tree():
            return {"content": b64encode(committed("/".join(file))).decode()}
    return None


def answer(path, tag):
    """Return the body's type and the body, which is None for a missing page."""
    match path.replace(f"/{REPOSITORY}", "", 1).split("/")[1:]:
        case ["api", "repos", *rest] if (data := api(rest, tag)) is not None:
            return "application/json", json.dumps(data).encode()
        case ["raw", _, *file] if "/".join(file) in tree():
            return "text/plain", committed("/".join(file))
        case ["archive", "refs", kind, name] if (kind, name) in (
            ("heads", f"{BRANCH}.zip"),
            ("tags", f"{tag}.zip"),
        ):
            archive = git("archive", "--format=zip", "--prefix=leds/", "HEAD")
            return "application/zip", archive
    return "text/plain", None


@contextmanager
def serving(tag):
    """Yield the origin, and a list of the archives that get downloaded."""
    archives = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            kind, body = answer(urlsplit(self.path).path, tag)
            if kind == "application/zip":
                archives.append(self.path.partition("/refs/")[2])
            self.send_response(HTTPStatus.NOT_FOUND if body is None else HTTPStatus.OK)
            self.send_header("Content-Type", kind)
            self.end_headers()
            self.wfile.write(body or b"")

    with HTTPServer((HOST, 0), Handler) as server:
        Thread(target=server.serve_forever).start()
        try:
            yield f"http://{HOST}:{server.server_port}", archives
        finally:
            server.shutdown()

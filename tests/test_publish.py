"""Publishing, packaging and the release's check, each on a copy of the repository."""

import json
import os
import re
import shutil
import subprocess
import sys
from urllib.parse import quote, unquote
from zipfile import ZipFile

import pytest

from homeassistant.util.yaml import load_yaml

from simulator.demo.instance import ROOT

PLACEHOLDER = "https://github.com/OWNER/REPOSITORY"
URL = "https://github.com/3-Ada/ha.leds"
INTEGRATION = "custom_components/lumissil"
MANIFEST = f"{INTEGRATION}/manifest.json"


def run(folder, *command, **options):
    return subprocess.run(
        command, cwd=folder, capture_output=True, text=True, check=False, **options
    )


def script(folder, name, *arguments):
    return run(folder, sys.executable, f"scripts/{name}", *arguments)


def contents(folder):
    names = run(folder, "git", "ls-files", "-z").stdout.split("\0")
    return {n: (folder / n).read_bytes() for n in names if (folder / n).is_file()}


def add(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    # Only the names count, and this is quicker than storing the files.
    run(folder, "git", "add", "--intent-to-add", ".").check_returncode()


def publish(folder, url=URL):
    result = script(folder, "publish", url)
    assert result.returncode == 0, result.stderr
    return json.loads((folder / MANIFEST).read_text())


@pytest.fixture(scope="module")
def tracked():
    return contents(ROOT)


@pytest.fixture
def copy(tmp_path, tracked):
    run(tmp_path, "git", "init").check_returncode()
    add(tmp_path, tracked)
    return tmp_path


@pytest.mark.parametrize(
    "pasted",
    [
        URL,
        f" {URL}.git/\n",
        f"{URL}/",
        f"{URL}?tab=readme-ov-file#install",
        "www.GitHub.com/3-Ada/ha.leds",
        "git@github.com:3-Ada/ha.leds.git",
        "ssh://git@github.com/3-Ada/ha.leds",
    ],
)
def test_the_manifest_gets_the_url_and_the_owner(copy, pasted):
    manifest = publish(copy, pasted)
    assert manifest["documentation"] == URL
    assert manifest["issue_tracker"] == f"{URL}/issues"
    assert manifest["codeowners"][0] == "@3-Ada"


def test_other_urls_change_nothing(copy, tracked):
    for pasted in (
        "",
        "3-Ada/leds",
        "https://github.com/3-Ada",
        "https://github.com/3-Ada/.git",
        "https://github.com/3-Ada/my leds",
        "https://example.org/3-Ada/leds",
        f"{URL}/tree/main",
        PLACEHOLDER,
    ):
        result = script(copy, "publish", pasted)
        assert result.returncode == 2, pasted
        assert "own URL on GitHub" in result.stderr
    assert contents(copy) == tracked


def test_it_needs_a_checkout(copy, tracked):
    shutil.rmtree(copy / ".git")
    assert "in a git checkout" in script(copy, "publish", URL).stderr
    assert (copy / MANIFEST).read_bytes() == tracked[MANIFEST]


def test_every_link_leads_to_the_repository(copy):
    publish(copy)
    left = re.compile(rb"(/|%2F|=)OWNER(/|%2F|&)")
    assert [
        name for name, content in contents(copy).items() if left.search(content)
    ] == ["tests/test_publish.py"]
    assert "?owner=3-Ada&repository=ha.leds&" in (copy / "README.md").read_text()
    manual = "".join(page.read_text() for page in (copy / "docs").glob("*.md"))
    assert {*map(unquote, re.findall(r"blueprint_url=([^)]*)", manual))} == {
        f"{URL}/blob/main/{blueprint.relative_to(copy)}"
        for blueprint in (copy / "blueprints").rglob("*.yaml")
    }


def test_a_note_on_the_placeholders_stands_only_until_they_are_replaced(copy):
    pages = [copy / "README.md", copy / "docs" / "actions.md"]
    before = [page.read_text().splitlines() for page in pages]
    publish(copy)
    for page, lines in zip(pages, before, strict=True):
        notes = [line for line in lines if "are placeholders" in line]
        assert len(notes) == ("OWNER" in "".join(lines))
        assert len(page.read_text().splitlines()) == len(lines) - len(notes)
        assert "are placeholders" not in page.read_text()


def test_only_the_owners_rule_changes_in_the_checklist(copy):
    checklist = copy / INTEGRATION / "quality_scale.yaml"
    before = load_yaml(checklist)["rules"]
    publish(copy)
    assert load_yaml(checklist)["rules"] == before | {"integration-owner": "done"}


def test_new_pages_are_covered_and_other_files_are_not(copy):
    def page(url):
        return (
            f"→ {url}.\r\n{quote(url, safe='')}%2Fa {url}.git {PLACEHOLDER}-2".encode()
        )

    picture = b"\0\xff" + page(PLACEHOLDER)
    add(copy, {"docs/new page.md": page(PLACEHOLDER), "picture.png": picture})
    (copy / "untracked.md").write_bytes(page(PLACEHOLDER))
    publish(copy)
    assert (copy / "docs" / "new page.md").read_bytes() == page(URL)
    assert (copy / "picture.png").read_bytes() == picture
    assert (copy / "untracked.md").read_bytes() == page(PLACEHOLDER)


def test_a_second_run_mends_a_mistyped_url(copy):
    publish(copy)
    right = contents(copy)
    publish(copy, "https://github.com/3-Adda/ha.led")
    publish(copy)
    assert contents(copy) == right


@pytest.mark.parametrize("other_url", [None, "https://example.org/leds"])
def test_packaging_afterwards(copy, other_url):
    add(copy, {f"{INTEGRATION}/card/some-card.js": b"export {};"})
    publish(copy)
    flags = ["--url", f"{other_url}/"] if other_url else []
    with ZipFile(script(copy, "package", *flags).stdout.strip()) as archive:
        assert "card/some-card.js" in archive.namelist()
        manifest = json.loads(archive.read("manifest.json"))
    assert manifest["documentation"] == (other_url or URL)


def test_a_release_needs_the_manifests_version():
    workflow = load_yaml(ROOT / ".github" / "workflows" / "release.yml")
    check = next(s["run"] for s in workflow["jobs"]["release"]["steps"] if "run" in s)
    version = json.loads((ROOT / MANIFEST).read_text())["version"]
    right, wrong = (
        run(ROOT, "bash", "-ec", check, env=os.environ | {"GITHUB_REF_NAME": tag})
        for tag in (f"v{version}", f"v{version}1")
    )
    assert (right.returncode, wrong.returncode) == (0, 1)
    assert f"the manifest's version is {version}." in wrong.stdout

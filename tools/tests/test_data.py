"""Fetching datasets, from a server of the test's own on loopback."""

import hashlib
import http.server
import threading
from pathlib import Path

import pytest
from conftest import bench


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    Path("source.bin").write_bytes(b"pixels")
    with http.server.HTTPServer(("127.0.0.1", 0), http.server.SimpleHTTPRequestHandler) as running:
        threading.Thread(target=running.serve_forever, args=[0.01]).start()
        yield f"http://127.0.0.1:{running.server_port}"
        running.shutdown()


def fetch(url, file="set/guide.png", status=0):
    entry = f"{{file: {file}, sha256: {hashlib.sha256(b'pixels').hexdigest()}, url: '{url}'}}"
    Path("m.yaml").write_text(f"credit: us\nscenes: {{one: {{guide: {entry}}}}}")
    return bench("data", "m.yaml", status=status).stderr


def test_downloads_once_and_mends_a_damaged_copy(server):
    assert "Downloading" in fetch(server + "/source.bin")
    assert "Downloading" not in fetch(server + "/source.bin")
    Path("data/set/guide.png").write_bytes(b"pix")
    fetch(server + "/source.bin")
    assert Path("data/set/guide.png").read_bytes() == b"pixels"


def test_a_wrong_or_missing_file_is_not_kept(server):
    assert "RGIF_DATA_MIRROR" in fetch(server + "/absent", status=1)
    Path("source.bin").write_bytes(b"other")
    assert "SHA-256" in fetch(server + "/source.bin", status=1)
    assert list(Path("data/set").iterdir()) == []
    assert "inside the data folder" in fetch(server + "/source.bin", "../out.png", status=2)


def test_the_mirror_comes_first(server, monkeypatch):
    Path("mirror/set").mkdir(parents=True)
    Path("mirror/set/guide.png").write_bytes(b"pixels")
    monkeypatch.setenv("RGIF_DATA_MIRROR", "mirror")
    assert "Downloading" not in fetch(server + "/absent")
    assert Path("data/set/guide.png").read_bytes() == b"pixels"

"""Fetching datasets, from a server of the test's own on loopback."""

import email.utils
import hashlib
import http.server
import itertools
import json
import os
import socket
import struct
import threading
import time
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


def test_a_file_that_was_not_fetched_is_not_replaced(server):
    Path("data/set").mkdir(parents=True)
    Path("data/set/guide.png").write_text("my own")
    assert "--overwrite" in fetch(server + "/source.bin", status=2)
    assert Path("data/set/guide.png").read_text() == "my own"
    bench("data", "m.yaml", "--overwrite")
    assert Path("data/set/guide.png").read_bytes() == b"pixels"


def test_a_redirection_is_followed(server):
    Path("moved").mkdir()  # The server sends "moved" on to "moved/".
    Path("moved/index.html").write_bytes(b"pixels")
    fetch(server + "/moved")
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


class Unreliable(http.server.BaseHTTPRequestHandler):
    """Gives the server's `answers` in turn, and then the file."""

    def do_GET(self):
        self.server.times.append(time.monotonic())
        self.server.paths.append(self.path)
        answer = self.server.answers.pop(0) if self.server.answers else 200
        if answer == "reset":
            self.connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
            os.close(self.connection.detach())
        if answer in ("reset", "silence"):
            return
        self.send_response(200 if answer in ("stall", "cut") else answer)
        if answer in (403, 429) and self.server.wait:
            self.send_header("Retry-After", self.server.wait)
        self.send_header("Content-Length", "6")
        self.end_headers()
        self.wfile.write(b"pix" if answer in ("stall", "cut") else b"pixels")
        if answer == "stall":
            self.rfile.read()  # Until the client hangs up.


@pytest.fixture
def unreliable(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Unreliable) as running:
        running.times, running.url = [], f"http://127.0.0.1:{running.server_port}/file"
        running.paths, running.wait = [], "1"
        monkeypatch.setenv("RGIF_DOWNLOAD_PATIENCE", "1")
        threading.Thread(target=running.serve_forever, args=[0.01]).start()
        yield running
        running.shutdown()


def test_a_busy_host_is_asked_again_after_the_wait_that_it_names(unreliable):
    unreliable.answers = [429, 503, 503]
    fetch(unreliable.url)
    assert Path("data/set/guide.png").read_bytes() == b"pixels"
    first, second, third, fourth = unreliable.times
    assert second - first >= 1 and third - second >= 0.05 and fourth - third >= 0.1


@pytest.mark.parametrize("fault", ["cut", "reset", "silence", 520])
def test_a_broken_reply_is_asked_for_again(unreliable, fault):
    unreliable.answers = [fault]
    fetch(unreliable.url)
    assert Path("data/set/guide.png").read_bytes() == b"pixels"


@pytest.mark.parametrize("as_date", [False, True])
def test_too_long_a_wait_is_told_to_the_user(unreliable, as_date):
    unreliable.answers = [429]
    unreliable.wait = email.utils.formatdate(time.time() + 3590, usegmt=True) if as_date else "3590"
    assert "asks for a wait of 35" in fetch(unreliable.url, status=1)


def fetch_several(url, count, status=0):
    digest = hashlib.sha256(b"pixels").hexdigest()
    scenes = {f"s{i}": {"guide": {"file": f"set/{i}.png", "sha256": digest, "url": f"{url}{i}"}}
              for i in range(count)}
    Path("m.yaml").write_text(json.dumps({"credit": "us", "scenes": scenes}))
    return bench("data", "m.yaml", status=status).stderr


def test_requests_are_paced_and_more_so_after_a_limit(unreliable, monkeypatch):
    monkeypatch.delenv("RGIF_DOWNLOAD_PATIENCE")
    unreliable.answers = [200, 200, 429]
    assert "going on in 1 s" in fetch_several(unreliable.url, 4)
    pauses = [later - earlier for earlier, later in itertools.pairwise(unreliable.times)]
    assert all(pause >= least for pause, least in zip(pauses, [0.25, 0.25, 1, 0.5], strict=True))


@pytest.mark.parametrize("status, wait", [(429, None), (429, "3"), (403, "3")])
def test_a_lock_out_that_outlasts_the_retries_is_sat_out(unreliable, status, wait):
    unreliable.answers, unreliable.wait = [status], wait
    assert "going on in 3 s" in fetch(unreliable.url)
    assert unreliable.times[1] - unreliable.times[0] >= 3


def test_finished_files_are_kept_and_the_next_run_resumes(unreliable):
    unreliable.answers, unreliable.wait = [200, 200, 429], "1800"
    said = fetch_several(unreliable.url, 4, status=1)
    assert "files fetched so far are kept" in said and "same command goes on" in said
    assert sorted(path.name for path in Path("data/set").glob("*.png")) == ["0.png", "1.png"]
    fetch_several(unreliable.url, 4)
    assert unreliable.paths == [f"/file{i}" for i in (0, 1, 2, 2, 3)]


def test_a_refusal_is_not_retried(unreliable):
    unreliable.answers = [404]
    assert "404" in fetch(unreliable.url, status=1)
    assert len(unreliable.times) == 1


def test_a_stalled_download_is_given_up(unreliable, monkeypatch):
    unreliable.answers = ["stall"] * 10
    assert "too slow" in fetch(unreliable.url, status=1)
    assert list(Path("data/set").iterdir()) == []
    monkeypatch.setenv("RGIF_DOWNLOAD_PATIENCE", "long")
    assert "RGIF_DOWNLOAD_PATIENCE" in fetch(unreliable.url, status=2)

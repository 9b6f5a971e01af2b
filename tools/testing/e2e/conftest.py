import os
import subprocess
from contextlib import contextmanager

import pytest

from results import Farm


@contextmanager
def xvfb(*screens):
    """Starts Xvfb with one screen for each size given, and yields its DISPLAY."""
    reader, writer = os.pipe()
    options = [word for i, size in enumerate(screens) for word in ("-screen", str(i), size)]
    server = subprocess.Popen(
        ["Xvfb", "-displayfd", str(writer), "-nolisten", "tcp", "-noreset", *options],
        pass_fds=[writer], stderr=subprocess.DEVNULL)
    os.close(writer)
    try:
        with os.fdopen(reader) as number:
            yield ":" + number.readline().strip()
    finally:
        server.terminate()
        server.wait()


@pytest.fixture(scope="session")
def display():
    """The environment variables that select a running X server."""
    with xvfb("1024x768x24") as name:
        yield {"DISPLAY": name}


@pytest.fixture
def write(tmp_path):
    """Writes a file into the test's own folder and returns its path."""
    def write_file(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path
    return write_file


@pytest.fixture
def farm(tmp_path):
    return Farm(tmp_path)

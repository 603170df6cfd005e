"""Serves one function of a user's to rgif-bench, in the user's own interpreter.

The program carries this text, and starts it with `-c`. Each message on the channel is a list of
parts, of which the first is JSON. A count of parts, and each part's length, take eight bytes.
"""

import ast
import ctypes
import faulthandler
import hashlib
import importlib.machinery
import importlib.util
import inspect
import io
import json
import math
import os
import socket
import sys
import sysconfig
import time
import traceback
from pathlib import Path
from typing import Any, Callable, Dict, List, Optional, Sequence, Tuple

Json = Dict[str, Any]


class Refusal(Exception):
    """A mistake that needs no traceback."""


class Channel:
    def __init__(self, descriptor: int) -> None:
        os.set_inheritable(descriptor, False)
        self.stream = socket.socket(fileno=descriptor).makefile("rwb")

    def receive(self) -> Tuple[Optional[Json], List[bytes]]:
        """The head is None once rgif-bench has no more work."""
        parts = [self.stream.read(self._number()) for _ in range(self._number())]
        return (json.loads(parts[0]), parts[1:]) if parts else (None, [])

    def send(self, head: Json, arrays: Sequence[Any] = ()) -> None:
        sys.stdout.flush()
        head = dict(head, arrays=[[array.dtype.str, array.shape] for array in arrays])
        # A file's name may hold bytes that are no text.
        text = json.dumps(head, ensure_ascii=False).encode(errors="replace")
        self.stream.write((1 + len(arrays)).to_bytes(8, "little"))
        for part in [text] + [array.tobytes() for array in arrays]:
            self.stream.write(len(part).to_bytes(8, "little"))
            self.stream.write(part)
        self.stream.flush()

    def _number(self) -> int:
        return int.from_bytes(self.stream.read(8), "little")


class LocalModules:
    """The digest of each file of code as it is run, unless it is installed or temporary."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        temporary = Path(os.environ["TMPDIR"]).resolve()
        self.foreign = {Path(sysconfig.get_path("stdlib")).resolve(), temporary}
        self.list = temporary / "modules"  # A file, so that forked processes add to it too.
        self.list.touch()
        sys.addaudithook(self._notice)
        # Python takes cached code for current after an edit of one size within one second.
        loader: Any = importlib.machinery.SourceFileLoader
        cached_code = loader.get_code
        loader.get_code = lambda own, name: (
            own.source_to_code(own.get_data(own.path), own.path) if self._is_local(own.path)
            else cached_code(own, name))

    def digests(self) -> Dict[str, str]:
        """Of a file that was run twice, the first."""
        return dict(json.loads(line) for line in reversed(self.list.read_text().splitlines()))

    def _is_local(self, name: Optional[str]) -> bool:
        if not name or not os.path.isfile(name):
            return False
        file = Path(name).resolve()
        return not (self.foreign & set(file.parents)
                    or {"site-packages", "dist-packages"} & set(Path(name).parts))

    def _notice(self, event: str, arguments: Tuple[Any, ...]) -> None:
        if event not in ("exec", "import"):
            return
        # An import comes with a file only if the module is compiled.
        name = getattr(arguments[0], "co_filename", "") if event == "exec" else arguments[1]
        if self._is_local(name):
            digest = hashlib.sha256(Path(name).read_bytes()).hexdigest()
            with self.list.open("a") as file:
                file.write(json.dumps([os.path.relpath(name, self.folder), digest]) + "\n")


class MemoryRise:
    """Of the resident memory since it was made; None where the system does not tell."""

    def __init__(self) -> None:
        self.start = None
        if sys.platform == "linux":
            # Or reused free memory would not count.
            getattr(ctypes.CDLL(None), "malloc_trim", int)(0)
            if os.access("/proc/self/clear_refs", os.W_OK):
                Path("/proc/self/clear_refs").write_text("5")  # Resets the peak.
            self.start = self._status("VmRSS")

    def bytes(self, field: str) -> Optional[int]:
        return None if self.start is None else max(self._status(field) - self.start, 0)

    @staticmethod
    def _status(field: str) -> int:
        status = Path("/proc/self/status").read_text(errors="replace")
        return 1024 * int(status.split(field + ":")[1].split()[0])


def load(file: Path, name: str) -> Callable[..., Any]:
    """Imports the file by its package if it is in one, so that its relative imports work."""
    root = next(folder for folder in file.parents if not (folder / "__init__.py").exists())
    sys.path[:0] = [str(root), str(file.parent), os.getcwd()]
    sys.argv = [str(file)]
    if root != file.parent:
        module = importlib.import_module(".".join(file.with_suffix("").relative_to(root).parts))
    else:
        spec = importlib.util.spec_from_file_location(file.stem, file)
        assert spec is not None and spec.loader is not None
        module = importlib.util.module_from_spec(spec)
        sys.modules.setdefault(file.stem, module)
        spec.loader.exec_module(module)
    function: Callable[..., Any] = getattr(module, name, None)  # type: ignore[assignment]
    if not callable(function):
        known = [key for key, value in vars(module).items() if inspect.isfunction(value)]
        raise Refusal(f"{file.name} has no function '{name}'; it has: {', '.join(known) or 'none'}")
    if inspect.isclass(function):
        raise Refusal(f"'{name}' is a class; make an instance at the top of {file.name}, "
                      "and name that")
    return function


def declared_by(function: Callable[..., Any]) -> Dict[str, Any]:
    """Its parameters with their defaults."""
    try:
        return {name: item.default for name, item in inspect.signature(function).parameters.items()
                if item.kind != item.POSITIONAL_ONLY}
    except ValueError:  # A compiled function may not tell.
        return {}


def typed(text: str, default: Any) -> Any:
    """A config's value as what it looks like, and as its default's type where that fits."""
    words = {"true": True, "false": False, "null": None, ".inf": math.inf, "inf": math.inf}
    if isinstance(default, str):
        return text
    if text.lower() in words:
        return words[text.lower()]
    try:
        value = int(text) if text.isdecimal() else ast.literal_eval(text)
    except (ValueError, SyntaxError):
        return text
    if type(value) in (int, float) and type(default) in (int, float) and value % 1 == 0:
        return type(default)(value)
    return value if isinstance(value, (int, float, list, type(None))) else text


def as_array(value: Any, name: str) -> Any:
    import numpy
    if isinstance(value, tuple):
        raise Refusal(f"its {name} is a tuple of {len(value)}; give the one image alone")
    if hasattr(value, "filled"):  # A masked array.
        value = value.astype(float).filled(numpy.nan)
    array = numpy.asarray(value)
    if array.dtype.kind not in "biuf" or array.ndim < 2:
        raise Refusal(f"its {name} is a {type(value).__name__} of shape {array.shape}; "
                      "give an array of numbers with a height and a width")
    return array


class Server:
    def __init__(self, channel: Channel, function: Callable[..., Any]) -> None:
        self.channel = channel
        self.function = function
        self.declared = declared_by(function)
        self.state: Json = {}

    def keywords(self, request: Json) -> Json:
        return {name: typed(text, self.declared.get(name))
                for name, text in request["parameters"].items()}

    def yield_scenes(self, request: Json) -> Tuple[Json, List[Any]]:
        for scene in self.function(**self.keywords(request)):
            if not (isinstance(scene, (tuple, list)) and len(scene) == 2
                    and isinstance(scene[1], dict)):
                raise Refusal('it must yield a name and a dict, as in ("7", {"guide": photo, '
                              '"truth": depth})')
            name = scene[0]
            roles = {role: array for role, array in scene[1].items() if array is not None}
            self.channel.send({"scene": str(name), "roles": [str(role) for role in roles]},
                              [as_array(array, role) for role, array in roles.items()])
            self.channel.receive()
        return {}, []

    def call(self, request: Json, parts: List[bytes]) -> Tuple[Json, List[Any]]:
        import numpy
        images = [numpy.load(io.BytesIO(part)) if part else None for part in parts]
        start = 0.0

        def report(estimate: Any, energy: Optional[float] = None) -> None:
            nonlocal start
            if not request["trace"]:
                return
            array = as_array(estimate, "reported step")
            step = {"elapsed": time.perf_counter() - start}
            if energy is not None and numpy.isfinite(float(energy)):
                step["energy"] = float(energy)
            self.channel.send(step, [array])
            self.channel.receive()  # The step is scored meanwhile, off the clock.
            start = time.perf_counter() - step["elapsed"]

        if not request["continues"]:
            self.state = {}
        offered = {"report": report, "state": self.state}
        keywords = {name: value for name, value in offered.items() if name in self.declared}
        keywords.update(self.keywords(request))
        if {"input", "guide"} <= set(self.declared):  # In whatever order it has them.
            keywords.update(input=images.pop(0), guide=images.pop())
        memory = MemoryRise()
        start = time.perf_counter()
        result = as_array(self.function(*images, **keywords), "result")
        seconds = time.perf_counter() - start
        return {"seconds": seconds, "peak_bytes": memory.bytes("VmHWM")}, [result]


def describe(error: BaseException) -> str:
    if isinstance(error, Refusal):
        return str(error)
    frames = [frame for frame in traceback.extract_tb(error.__traceback__)
              if frame.filename != "<string>" and not frame.filename.startswith("<frozen")]
    lines = traceback.format_list(frames) + traceback.format_exception_only(type(error), error)
    cause = f"{describe(error.__cause__)}\nwhich caused:\n" if error.__cause__ else ""
    return cause + "Traceback (most recent call last):\n" + "".join(lines).rstrip()


def main() -> None:
    channel = Channel(int(sys.argv[1]))
    given, name = Path(sys.argv[2]), sys.argv[3]
    file = given.parent.resolve() / given.name
    sys.dont_write_bytecode = True  # The user's folder stays as it is.
    faulthandler.enable()
    modules = LocalModules(file.parent)
    try:
        if importlib.util.find_spec("numpy") is None:
            raise Refusal(f"{sys.executable} has no NumPy; install it there, or name another "
                          "Python under 'interpreter'")
        memory, start = MemoryRise(), time.perf_counter()
        importlib.import_module("numpy")
        os.chdir(sys.argv[4])
        server = Server(channel, load(file, name))
        channel.send({"done": True, "load_seconds": time.perf_counter() - start,
                      "load_bytes": memory.bytes("VmRSS"), "parameters": list(server.declared)})
    except BaseException as error:
        channel.send({"error": describe(error)})
        return
    while True:
        request, parts = channel.receive()
        if request is None:
            return
        try:
            head, arrays = server.call(request, parts) if parts else server.yield_scenes(request)
        except BaseException as error:  # Even sys.exit() ends only this job.
            channel.send({"error": describe(error)})
        else:
            channel.send(dict(head, done=True, modules=modules.digests()), arrays)


if __name__ == "__main__":
    main()

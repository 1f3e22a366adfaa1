"""Running a network without torch: its graph is built from a model's arrays, and ONNX Runtime runs it.

A model file holds arrays only, so it cannot bring operators of its own. The graph is written as the few ONNX messages
that it needs, because importing the `onnx` package would take longer than segmenting a page.
"""

import os
import struct
from collections.abc import Sequence

import numpy as np

from rastrum.arrays import Array

OPSET = 17
_DATA_TYPES = {"float32": 1, "uint8": 2, "int8": 3, "int32": 6, "int64": 7}
_GPU_PROVIDERS = ("CUDAExecutionProvider", "ROCMExecutionProvider", "DmlExecutionProvider", "CoreMLExecutionProvider")

Attribute = int | float | str | Sequence[int]


class Graph:
    """Values are known by their names. Inputs and outputs may have any shape."""

    def __init__(self) -> None:
        self._parts: list[bytes] = []
        self._inputs: list[str] = []

    def input(self, kind: str = "float32", rank: int | None = None) -> str:
        """Given the `rank`, ONNX Runtime keeps channels last between integer layers, and spares two copies in each."""
        name = self._new_name()
        self._parts.append(_field(11, _value_info(name, kind, rank)))
        self._inputs.append(name)
        return name

    def op(self, operator: str, *inputs: str | Array | np.generic, **attributes: Attribute) -> str:
        """Add an ONNX operator, or one of ONNX Runtime's own as "com.microsoft.Name". Arrays become constants."""
        names = [each if isinstance(each, str) else self._constant(np.asarray(each)) for each in inputs]
        domain, _, operator = operator.rpartition(".")
        output = self._new_name()
        node = [*(_field(1, name) for name in names), _field(2, output), _field(4, operator), _field(7, domain)]
        node += [_field(5, _attribute(name, value)) for name, value in attributes.items()]
        self._parts.append(_field(1, b"".join(node)))
        return output

    def compile(self, *outputs: str, on_gpu: bool = False, in_bytes: Sequence[str] = ()) -> "CompiledGraph":
        """Outputs are float32, but for those named in `in_bytes`."""
        infos = [_field(12, _value_info(name, "uint8" if name in in_bytes else "float32")) for name in outputs]
        graph = b"".join([*self._parts, _field(2, "rastrum"), *infos])
        opsets = _field(8, _field(1, "") + _field(2, OPSET)) + _field(8, _field(1, "com.microsoft") + _field(2, 1))
        return CompiledGraph(_field(1, 8) + _field(7, graph) + opsets, self._inputs, on_gpu)

    def _new_name(self) -> str:
        return f"v{len(self._parts)}"

    def _constant(self, array: Array) -> str:
        name = self._new_name()
        shape = b"".join(_field(1, side) for side in array.shape)
        kind, data = _field(2, _DATA_TYPES[array.dtype.name]), _field(9, array.tobytes())
        self._parts.append(_field(5, shape + kind + _field(8, name) + data))
        return name


class CompiledGraph:
    """It may be shared between threads."""

    def __init__(self, message: bytes, inputs: Sequence[str], on_gpu: bool) -> None:
        import onnxruntime

        options = onnxruntime.SessionOptions()
        threads = os.environ.get("OMP_NUM_THREADS", "")  # a batch's workers get one core each
        options.intra_op_num_threads = int(threads) if threads.isdecimal() else 0
        options.add_session_config_entry("session.intra_op.allow_spinning", "0")
        # Pages differ in size, so a plan or an arena for one would only hold on to memory.
        options.enable_mem_pattern = options.enable_cpu_mem_arena = False
        options.log_severity_level = 4
        providers = [*(gpu_providers() if on_gpu else ()), "CPUExecutionProvider"]
        self._session = onnxruntime.InferenceSession(message, options, providers)
        self._inputs = list(inputs)

    def __call__(self, *inputs: Array) -> list[Array]:
        return list(self._session.run(None, dict(zip(self._inputs, inputs, strict=True))))


def gpu_providers() -> list[str]:
    """Return the GPU back ends that the installed build of ONNX Runtime has."""
    import onnxruntime

    return [name for name in onnxruntime.get_available_providers() if name in _GPU_PROVIDERS]


def _value_info(name: str, kind: str, rank: int | None = None) -> bytes:
    shape = b"" if rank is None else _field(2, _field(1, b"") * rank)
    return _field(1, name) + _field(2, _field(1, _field(1, _DATA_TYPES[kind]) + shape))


def _attribute(name: str, value: Attribute) -> bytes:
    if isinstance(value, float):
        kind, data = 1, _varint(2 << 3 | 5) + struct.pack("<f", value)
    elif isinstance(value, int):
        kind, data = 2, _field(3, value)
    elif isinstance(value, str):
        kind, data = 3, _field(4, value)
    else:
        kind, data = 7, b"".join(_field(8, int(each)) for each in value)
    return _field(1, name) + data + _field(20, kind)


def _field(number: int, value: int | str | bytes) -> bytes:
    """Return one field of a protocol buffer."""
    if isinstance(value, int):
        return _varint(number << 3) + _varint(value % (1 << 64))
    data = value.encode() if isinstance(value, str) else value
    return _varint(number << 3 | 2) + _varint(len(data)) + data


def _varint(value: int) -> bytes:
    groups = bytearray()
    while value > 0x7F:
        groups.append(value & 0x7F | 0x80)
        value >>= 7
    return bytes([*groups, value])

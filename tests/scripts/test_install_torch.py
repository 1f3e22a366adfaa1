import importlib.util

import pytest

from support import ROOT


@pytest.mark.parametrize(
    ("system", "machine", "failing", "asked"),
    [
        ("linux", "x86_64", (), ["pip torch+cpu"]),
        ("linux", "x86_64", ("pip torch+cpu",), ["pip torch+cpu", "pip uv", "uv torch"]),
        ("linux", "aarch64", ("pip torch+cpu", "uv torch"), ["pip torch+cpu", "pip uv", "uv torch", "pip torch"]),
        ("win32", "AMD64", (), ["pip torch"]),
        ("darwin", "x86_64", (), []),
    ],
)
def test_the_build_with_cuda_is_the_last_resort(system, machine, failing, asked, monkeypatch):
    spec = importlib.util.spec_from_file_location("install_torch", ROOT / "scripts/install_torch.py")
    script, calls = importlib.util.module_from_spec(spec), []
    spec.loader.exec_module(script)

    def succeeds(*command, is_silent=False):
        assert command[2] == "pip" or "--torch-backend=cpu" in command
        calls.append(f"{command[2]} {command[-1].replace(f'=={script.VERSION}', '').partition('>')[0]}")
        return calls[-1] not in failing

    with monkeypatch.context() as patch:
        patch.setattr(script, "succeeds", succeeds)
        patch.setattr(script.sys, "platform", system)
        patch.setattr(script.platform, "machine", lambda: machine)
        status = script.main()
    assert (status, calls) == (0, asked)

"""Install torch's build for the CPU into the environment that runs this. Run it before installing Rastrum.

On Linux pip's standard torch brings gigabytes of CUDA libraries, which Rastrum does not need.
"""

import os
import platform
import subprocess
import sys

VERSION = "2.13.0"
PIP = (sys.executable, "-m", "pip", "install", "--quiet")
UV = (sys.executable, "-m", "uv", "pip", "install", "--quiet", "--python", sys.executable)


def succeeds(*command: str, is_silent: bool = False) -> bool:
    return subprocess.run(command, stderr=subprocess.DEVNULL if is_silent else None, check=False).returncode == 0


def install_cpu_build() -> bool:
    """First from where pip looks anyway, or from `TORCH_INDEX`. Then through uv, which knows PyTorch's own index."""
    mirror = ("--extra-index-url", index) if (index := os.environ.get("TORCH_INDEX")) else ()
    if succeeds(*PIP, *mirror, f"torch=={VERSION}+cpu", is_silent=not mirror):
        return True
    return succeeds(*PIP, "uv>=0.8") and succeeds(*UV, "--torch-backend=cpu", f"torch=={VERSION}")


def main() -> int:
    if sys.platform == "darwin" and platform.machine() == "x86_64":
        print("There is no torch for Intel Macs. All works without it but training the networks.")
        return 0
    print(f"Installing torch {VERSION} for the CPU", flush=True)
    if sys.platform == "linux":
        if install_cpu_build():
            return 0
        print("The CPU build cannot be had, so the standard one is taken: a download of gigabytes.", flush=True)
    return 0 if succeeds(*PIP, f"torch=={VERSION}") else 1


if __name__ == "__main__":
    sys.exit(main())

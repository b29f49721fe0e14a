"""Python's glob module, called as the spec's reference code calls it."""

import glob
import os
from pathlib import PurePath


def find_files(pattern: str, root: str) -> list[str]:
    found = glob.glob(pattern, root_dir=root, recursive=True)
    files = (path for path in found if os.path.isfile(os.path.join(root, path)))
    return sorted({PurePath(path).as_posix() for path in files})

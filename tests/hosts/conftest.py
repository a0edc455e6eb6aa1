import pytest

from tests.support.windows import xlwings_on_windows
from xl_baseplate.hosts.excel.addin import FILE_NAME, build_addin


@pytest.fixture(scope="module")
def windows():
    with xlwings_on_windows() as stand_in:
        yield stand_in


@pytest.fixture(scope="session")
def addin(tmp_path_factory):
    path = tmp_path_factory.mktemp("addin") / FILE_NAME
    path.write_bytes(build_addin(r"C:\venv\Scripts\python.exe"))
    return path

import pytest


@pytest.fixture
def files(tmp_path):
    """Writes files, by name, in a folder of the test's own, and gives that folder."""

    def write(contents, folder="corpus"):
        for name, content in contents.items():
            path = tmp_path / folder / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / folder

    return write

"""However a file is damaged, it is read or gets a `FileError`. scripts/fuzz_readers.py searches for longer."""

import contextlib
import json
import random
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fuzz_changes import changed
from fuzz_support import READERS, manifest_seeds, read_manifest
from rastrum import FileError, read_page, write_page
from xml_support import with_line

JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(),
    lambda inner: st.lists(inner) | st.dictionaries(st.sampled_from(["id", "@value", "type", "items", "en"]), inner),
    max_leaves=4,
)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("reader", READERS)
def test_changed_bytes_and_structure(reader, tmp_path):
    read, seeds = READERS[reader]
    chance, refused = random.Random(0), 0
    for seed in seeds(tmp_path):
        (tmp_path / "seed").write_bytes(seed)
        read(tmp_path / "seed")
        for number in range(25):
            data = bytearray(seed)
            for _ in range(chance.randint(1, 4)):
                data[chance.randrange(len(data))] = chance.choice([0, 1, 255, *b"-9e", chance.randrange(256)])
            (path := tmp_path / str(number)).write_bytes((number % 2 and changed(seed, chance)) or data)
            try:
                read(path)
            except FileError as error:
                assert error.path == path
                refused += 1
    assert refused or reader == "contenders"  # which passes over what is damaged


@given(data=st.data(), version=st.integers(0, 1))
def test_any_value_anywhere_in_a_manifest(data, version, tmp_path_factory):
    path = tmp_path_factory.getbasetemp() / "manifest.json"
    root, places = json.loads(list(manifest_seeds(None))[version]), []
    nodes = [root]
    for node in nodes:
        for key in node if isinstance(node, dict) else range(len(node)):
            places.append((node, key))
            nodes += [node[key]] if isinstance(node[key], dict | list) else []
    for index in data.draw(st.lists(st.integers(0, len(places) - 1), min_size=1, max_size=6)):
        node, key = places[index]
        node[key] = data.draw(JSON)
    path.write_text(json.dumps(root))
    with contextlib.suppress(FileError):
        read_manifest(path)


FOUND = {  # by fuzzing: the reader, which of its seeds, and the change
    "a bad outline that only converting reads": (
        "page",
        2,
        b"<Border>",
        b'<MapRegion id="m"><Coords points="x"/></MapRegion><Border>',
    ),
    "a bad number that only rescaling reads": ("alto", 1, b"<PrintSpace", b'<TopMargin HPOS="x"/><PrintSpace'),
    "a box that ends past the limit": ("alto", 1, b'WIDTH="100"', b'WIDTH="9999999"'),
    "a cut past every float": ("cuts", 0, b"9.5", b"9" * 400),
    "a file as the root of METS": ("mets", 0, b"mets", b"file"),
}


@pytest.mark.parametrize("name", FOUND)
def test_what_fuzzing_found(name, tmp_path):
    reader, number, old, new = FOUND[name]
    read, seeds = READERS[reader]
    seed = list(seeds(tmp_path))[number]
    assert old in seed
    (path := tmp_path / "found").write_bytes(seed.replace(old, new))
    try:
        read(path)
    except FileError as error:
        assert error.path == path


def test_a_point_that_enlarging_takes_past_the_limit_names_its_file(tmp_path):
    (path := tmp_path / "found").write_text(
        '<PcGts><Page imageFilename="a.png" imageWidth="60" imageHeight="40"><TextRegion id="r">'
        '<Coords points="0,0 9999999,0 9,9"/></TextRegion></Page></PcGts>'
    )
    with pytest.raises(FileError, match=r"at its scan's size .* too large") as caught:
        READERS["page"][0](path)
    assert caught.value.path == path


def test_a_later_cell_that_holds_its_own_table_is_saved_with_its_text(tmp_path):
    seed = next(each for each in READERS["page"][1](tmp_path) if b"flat:true" in each).decode().replace("2013", "2019")
    table = re.search(r"<TableRegion.*</TableRegion>", seed, re.DOTALL)[0].replace(" flat:true;", "")
    inside_out = re.sub(r"<TableRegion.*</TableRegion>", "", seed, flags=re.DOTALL)
    (path := tmp_path / "a.xml").write_text(
        inside_out.replace('<TextLine id="l1"', f'{table}<TextLine id="l1"'), "utf-8"
    )
    write_page(with_line(read_page(path), "l1", text="edited"), path)
    saved = read_page(path)
    assert [(region.cell.column, [line.text for line in region.lines]) for region in saved.regions] == [
        (0, []),
        (1, ["edited", "second line"]),
    ]

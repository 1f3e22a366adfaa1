import shutil
from dataclasses import replace

import rastrum
from rastrum.page.edits.table_grid import grids_of
from rastrum.page.edits.tables import name_column
from rastrum.page.review import expected_corrections
from rastrum.page.template_notes import misfit
from rastrum.settings import Settings
from support import SAMPLES, run_rastrum


def test_a_template_names_the_columns_of_its_own_form_and_flags_a_letter(tmp_path):
    page, template = rastrum.read_page(SAMPLES / "06-register.xml"), tmp_path / "form.xml"
    rastrum.write_page(name_column(page, page.tables[0].id, 1, "Item"), template)
    scans = SAMPLES / "06-register.jpg", SAMPLES / "01-plain.jpg"
    done = run_rastrum("segment", *scans, "-o", tmp_path / "out", "--template", template, "--jobs", 1)
    assert done.returncode == 0 and "01-plain.xml: the template does not fit" in done.stderr
    register, letter = (rastrum.read_page(tmp_path / "out" / f"{scan.stem}.xml") for scan in scans)
    [grid] = grids_of(register)
    assert grid.column_names() == ["", "Item", ""] and not misfit(register)
    assert misfit(letter) and not letter.tables
    assert expected_corrections(letter) > expected_corrections(replace(letter, notes={}))


def test_a_page_without_a_table_is_no_template(tmp_path):
    done = run_rastrum("segment", SAMPLES / "01-plain.jpg", "-o", tmp_path, "--template", SAMPLES / "01-plain.xml")
    assert done.returncode == 2 and "01-plain.xml: cannot be a template" in " ".join(done.stderr.split())


def test_pages_are_done_again_when_the_template_has_changed(tmp_path):
    settings = Settings(template=shutil.copy(SAMPLES / "06-register.xml", tmp_path))
    before = settings.fingerprint()
    shutil.copy(SAMPLES / "01-plain.xml", settings.template)
    assert len({before, settings.fingerprint(), Settings().fingerprint()}) == 3

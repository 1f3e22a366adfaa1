from lxml import etree

from rastrum.formats.pages import page_bytes
from rastrum.formats.workspaces import enter_results, with_workspace_id
from xml_support import small_page

METS = """<mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink">
<fileSec><fileGrp USE="IMG">
<file ID="i1" MIMETYPE="image/png"><FLocat xlink:href="IMG/a.png"/></file></fileGrp></fileSec>
<structMap TYPE="PHYSICAL"><div><div TYPE="page" ID="p1"><fptr FILEID="i1"/></div></div></structMap></mets>"""


def test_a_new_file_has_the_id_under_which_it_is_entered(tmp_path):
    scan, result, data = tmp_path / "IMG/a.png", tmp_path / "a.xml", page_bytes(small_page())
    assert with_workspace_id(data, scan, result) == data, "outside a workspace"
    (tmp_path / "mets.xml").write_text(METS)
    result.write_bytes(with_workspace_id(data, scan, result))
    enter_results([(scan, result)])
    entered = [file.get("ID") for file in etree.parse(tmp_path / "mets.xml").iter("{*}file")]
    assert entered == ["i1", etree.parse(result).getroot().get("pcGtsId")]

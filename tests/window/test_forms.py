import pytest

from rastrum.methods import PRESETS, STAGES, list_methods
from rastrum_gui.widgets.parameter_form import ParameterForm


@pytest.mark.parametrize("preset", PRESETS)
def test_every_method_s_form_gives_only_values_that_the_method_takes(qtbot, preset):
    form = ParameterForm()
    qtbot.addWidget(form)
    for method in (method for stage in STAGES for method in list_methods(stage)):
        form.set_method(method, preset)
        assert list(form.rows) == [parameter.name for parameter in method.parameters]
        assert form.values == {}
        for row in (row for row in form.rows.values() if row.slider):
            for place, bound in ((row.slider.maximum(), row.parameter.high), (0, row.parameter.low)):
                row.slider.setValue(500)
                row.slider.setValue(place)
                assert row.value == pytest.approx(bound, rel=0.01), f"{method.name}: {row.parameter.name}"
                method.configure(preset, form.values)
            row.reset.click()
        assert form.values == {}

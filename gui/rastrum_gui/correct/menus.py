"""The menu of a right click: what can be done to the selection."""

from functools import partial

from PySide6.QtWidgets import QMenu

from rastrum.facade.correcting import refuses_lines
from rastrum_gui.correct.commands import ShapeCommands
from rastrum_gui.correct.find_commands import FindCommands
from rastrum_gui.correct.kinds import Kinds
from rastrum_gui.correct.order_model import region_title
from rastrum_gui.correct.popups import add_choice, new_menu
from rastrum_gui.correct.review import Review
from rastrum_gui.correct.tools.editor import Editor
from rastrum_gui.widgets.actions import Action


def context_menu(
    editor: Editor, commands: ShapeCommands, review: Review, find_commands: FindCommands, kinds: Kinds
) -> QMenu:
    menu, chosen = new_menu(editor.session.window), editor.chosen

    def offer(*actions: Action) -> None:
        menu.addActions([action.qaction for action in actions if action.qaction.isEnabled()])

    if editor.document.doubt:
        add_choice(menu, "Add this line", review.accept.qaction.trigger)
        add_choice(menu, "No line belongs here", commands.delete.qaction.trigger)
        return menu
    if not editor.document.selection:
        offer(commands.select_all, review.next, find_commands.words, find_commands.characters)
        return menu
    offer(review.accept, commands.join, commands.reverse, commands.reset_outlines)
    menu.addSeparator()
    if chosen.lines or chosen.regions:
        kinds.fill(menu.addMenu("Type"))
    if chosen.lines:
        homes = menu.addMenu("Move to")
        for number, region in enumerate(editor.page.regions, 1):
            if refuses_lines(region):
                continue
            is_home = all(line in region.lines for line in chosen.lines)
            add_choice(homes, region_title(number, region), partial(commands.move_to, region.id), is_home)
        homes.addSeparator()
        homes.addAction(commands.own_region.qaction)
    menu.addSeparator()
    offer(find_commands.redo, find_commands.words, find_commands.characters)
    menu.addSeparator()
    offer(commands.delete, commands.delete_all)
    return menu

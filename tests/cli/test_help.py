import re
import shlex

import click
import pytest

from labreport.cli.app import app, run

COMMANDS = {name: one for name, one in app.commands.items() if name != "archive"} | {
    f"archive {name}": one for name, one in app.commands["archive"].commands.items()
}


def help_of(name, capsys):
    assert run([*name.split(), "--help"]) == 0
    return capsys.readouterr().out


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_has_plain_words_and_an_example_that_it_can_parse(name, capsys):
    text = help_of(name, capsys)
    assert not re.findall(r"<(?:list|path|str|int|float|\w+\|)", text)
    arguments = shlex.split(text.partition(f"Example:\n  labreport {name} ")[2])
    command = COMMANDS[name]
    given, left_over, _ = command.make_parser(click.Context(command)).parse_args(arguments)
    assert any(given.values())
    assert not left_over


@pytest.mark.parametrize("group", ["", "archive"])
def test_no_summary_is_cut_short(group, capsys):
    assert "..." not in help_of(group, capsys).partition("Commands:")[2]

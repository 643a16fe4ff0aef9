"""Puts the protocol's own symbols into the formulas that labreport prints."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from labreport.i18n.symbols import Renamed, renamed_mathtext
from labreport.report.blocks import Block, Formula, Group, Section


def with_own_symbols(blocks: Sequence[Block], renamed: Renamed) -> list[Any]:
    changed: list[Block] = []
    for block in blocks:
        match block:
            case Formula():
                block = replace(block, parts=[renamed_mathtext(part, renamed) for part in block.parts])
            case Section():
                text, rest = (with_own_symbols(part, renamed) for part in (block.text, block.blocks))
                block = replace(block, text=text, blocks=rest)
            case Group():
                block = replace(block, blocks=with_own_symbols(block.blocks, renamed))
        changed.append(block)
    return changed

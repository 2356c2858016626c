"""Formulas as people read them. One walk decides the brackets, and a style writes each part."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

_SUM, _PRODUCT, _ATOM = range(3)
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
# A leading φ, Σ or Δ is a factor or an operator, and what follows the letter after it is a subscript.
_SYMBOL = re.compile(r"((?:φ(?!c$)|[μΣΔ√])?[^\W\d])('?),?([\w,.]*)([+-]?)")
_UNIT = re.compile(r"(?<![\w*])(?:(?:kN|kip)\*(?:m|ft|in)2?|(?:mm|in|kg/m|kN/m)[234])(?!\w)")
_LONGEST_FRACTION = 16  # leaves; a fraction cannot break across lines


class Node(NamedTuple):
    """An operation on `parts`. A leaf is a `number` or a `symbol`, and has `text`."""

    kind: str
    parts: tuple[Node, ...] = ()
    text: str = ""

    @property
    def leaves(self) -> int:
        return sum(part.leaves for part in self.parts) or 1

    @property
    def is_stacked(self) -> bool:
        """Whether it is set as a fraction. One that contains another keeps its slash."""

        def has_one(node: Node) -> bool:
            return node.is_stacked or any(map(has_one, node.parts))

        return self.kind == "/" and 2 < self.leaves <= _LONGEST_FRACTION and not any(map(has_one, self.parts))


class Letters(NamedTuple):
    """The parts of a symbol such as f'c, φMn or Mpr-."""

    base: str
    prime: str
    below: str
    above: str


def letters_of(symbol: str) -> Letters | None:
    """None for a word or an expression, which is set upright as it is."""
    match = _SYMBOL.fullmatch(symbol)
    is_word = symbol in ("ratio", "limit", "sign", "side", "share", "cover", "case", "model")
    return None if match is None or is_word else Letters(*match.groups())


def number_in_digits(value: float, digits: int = 4) -> str:
    """Whole numbers are not rounded. From a million, the power of ten is a multiple of three."""
    size = abs(value)
    if size and (size >= 1e6 or size < 1e-5):
        power = 3 * math.floor(math.log10(size) / 3)
        return f"{value / 10.0**power:.{max(digits, 4)}g}e{power}"
    decimals = max(0, digits - 1 - math.floor(math.log10(size))) if size else 0
    text = f"{value + 0.0:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def with_typeset_units(text: str) -> str:
    """kN*m as kN·m, and mm2 as mm²."""
    text = re.sub(r"(?<=\d) deg\b", "°", text)
    return _UNIT.sub(lambda unit: unit[0].replace("*", "·").translate(_RAISED), text)


class Style:
    """Plain text. A subclass writes another notation."""

    has_fractions = False

    def write(self, node: Node) -> str:
        return self._within(node, _SUM)

    def number(self, digits: str, power: str) -> str:
        raised = "10" + power.translate(_RAISED)
        return digits if not power else raised if digits == "1" else f"{digits}×{raised}"

    def symbol(self, text: str) -> str:
        return text

    def joined(self, parts: Sequence[str], signs: Sequence[str]) -> str:
        """Each part follows its sign, which is one of + − · / = or is empty."""
        spaced = [f" {sign} " if number and sign in "+−=" else sign for number, sign in enumerate(signs)]
        return "".join(sign + part for sign, part in zip(spaced, parts, strict=True))

    def brackets(self, inner: str) -> str:
        return f"({inner})"

    def fraction(self, above: str, below: str) -> str:
        raise NotImplementedError

    def power(self, base: str, exponent: str) -> str:
        return base + (exponent.translate(_RAISED) if exponent.isdigit() else f"^({exponent})")

    def root(self, inner: str, is_leaf: bool) -> str:
        return f"√{inner}" if is_leaf else f"√({inner})"

    def magnitude(self, inner: str) -> str:
        return f"|{inner}|"

    def call(self, name: str, arguments: Sequence[str]) -> str:
        return f"{name}({', '.join(arguments)})"

    def degrees(self, inner: str) -> str:
        return f"{inner}°"

    def _within(self, node: Node, binding: int) -> str:
        text, own = self._bare(node)
        return self.brackets(text) if own < binding else text

    def _bare(self, node: Node) -> tuple[str, int]:
        kind, parts = node.kind, node.parts
        if kind == "symbol":
            is_compound = letters_of(node.text) is None and re.search(r"[-+/*·]", node.text)
            return self.symbol(node.text.replace("*", "·")), _SUM if is_compound else _ATOM
        if kind == "number":
            digits, _, power = node.text.removeprefix("-").partition("e")
            text = self.number(digits, power and str(int(power)))
            if node.text.startswith("-"):
                return self.joined([text], ["−"]), _SUM
            return text, _PRODUCT if power else _ATOM
        if kind in ("+", "-"):
            return self._sum(node), _SUM
        if kind == "neg":
            return self.joined([self._within(parts[0], _PRODUCT)], ["−"]), _SUM
        if kind == "*":
            return self.joined([self._within(part, _PRODUCT) for part in parts], ["", "·"]), _PRODUCT
        if self.has_fractions and node.is_stacked:
            return self.fraction(*map(self.write, parts)), _PRODUCT
        if kind == "/":
            return self.joined(
                [self._within(parts[0], _PRODUCT), self._within(parts[1], _ATOM)], ["", "/"]
            ), _PRODUCT
        if kind in ("**", "cbrt"):
            exponent = "1/3" if kind == "cbrt" else Style().write(parts[1])
            return self.power(self._within(parts[0], _ATOM), exponent), _PRODUCT
        if kind == "sqrt":
            return self.root(
                self.write(parts[0]), not parts[0].parts and self._bare(parts[0])[1] == _ATOM
            ), _ATOM
        if kind == "abs":
            return self.magnitude(self.write(parts[0])), _ATOM
        arguments = list(map(self.write, parts))
        if kind in ("sin", "cos") and parts[0].kind == "number":
            arguments = [self.degrees(arguments[0])]
        return self.call("arccos" if kind == "acos" else kind, arguments), _ATOM

    def _sum(self, node: Node) -> str:
        """In a loop, because a sum may have hundreds of terms."""
        waiting, parts, signs = [("", node)], [], []
        while waiting:
            sign, term = waiting.pop()
            if term.kind in ("+", "-") and sign != "−":
                waiting += [("+" if term.kind == "+" else "−", term.parts[1]), (sign, term.parts[0])]
                continue
            if sign == "+" and term.kind == "number" and term.text.startswith("-"):
                sign, term = "−", term._replace(text=term.text[1:])
            parts.append(self._within(term, _PRODUCT if sign and term.kind != "symbol" else _SUM))
            signs.append(sign)
        return self.joined(parts, signs)


PLAIN = Style()

"""Formulas in Typst's notation and in MathML. A symbol is always quoted or escaped."""

from __future__ import annotations

import json
from collections.abc import Sequence
from html import escape

from rccheck.formula.notation import Style, letters_of

_STRAIGHT_PHI = str.maketrans("φ", "ϕ")  # the code's letter; the other one is set curly


class Typst(Style):
    has_fractions = True

    def number(self, digits: str, power: str) -> str:
        raised = f"10^({power})"
        return digits if not power else raised if digits == "1" else f"{digits} times {raised}"

    def symbol(self, text: str) -> str:
        letters = letters_of(text)
        if letters is None:
            return _quoted(text.translate(_STRAIGHT_PHI))
        base = (
            " ".join(
                each if each.isalpha() else _quoted(each) for each in letters.base.translate(_STRAIGHT_PHI)
            )
            + letters.prime
        )
        return (
            base
            + f"_{_quoted(letters.below)}" * bool(letters.below)
            + f"^{_quoted(letters.above)}" * bool(letters.above)
        )

    def joined(self, parts: Sequence[str], signs: Sequence[str]) -> str:
        names = {"·": "dot", "/": "slash"}
        return " ".join(f"{names.get(sign, sign)} {part}" for sign, part in zip(signs, parts, strict=True))

    def fraction(self, above: str, below: str) -> str:
        return f"display(frac({above}, {below}))"

    def power(self, base: str, exponent: str) -> str:
        return f"attach({base}, tr: {_quoted(exponent)})"

    def root(self, inner: str, is_leaf: bool) -> str:
        return f"sqrt({inner})"

    def magnitude(self, inner: str) -> str:
        return f"abs({inner})"

    def degrees(self, inner: str) -> str:
        return f"{inner} degree"


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


class MathML(Style):
    """Each part is one element."""

    has_fractions = True

    def number(self, digits: str, power: str) -> str:
        raised = f"<msup><mn>10</mn><mn>{power.replace('-', '−')}</mn></msup>"
        plain = f"<mn>{digits}</mn>"
        return plain if not power else raised if digits == "1" else f"<mrow>{plain}<mo>×</mo>{raised}</mrow>"

    def symbol(self, text: str) -> str:
        letters = letters_of(text)
        if letters is None:
            return f"<mtext>{escape(text.translate(_STRAIGHT_PHI))}</mtext>"
        *factors, base = (f"<mi>{escape(each)}</mi>" for each in letters.base.translate(_STRAIGHT_PHI))
        below = f"<mtext>{escape(letters.below)}</mtext>" * bool(letters.below)
        above = "<mo>′</mo>" if letters.prime else f"<mo>{letters.above}</mo>" * bool(letters.above)
        if tag := "msubsup" if below and above else "msub" if below else "msup" if above else "":
            base = f"<{tag}>{base}{below}{above}</{tag}>"
        return f"<mrow>{factors[0]}{base}</mrow>" if factors else base

    def joined(self, parts: Sequence[str], signs: Sequence[str]) -> str:
        pairs = zip(signs, parts, strict=True)
        return f"<mrow>{''.join(f'<mo>{sign}</mo>{part}' if sign else part for sign, part in pairs)}</mrow>"

    def brackets(self, inner: str) -> str:
        return f"<mrow><mo>(</mo>{inner}<mo>)</mo></mrow>"

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac>{above}{below}</mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup>{base}<mn>{escape(exponent)}</mn></msup>"

    def root(self, inner: str, is_leaf: bool) -> str:
        return f"<msqrt>{inner}</msqrt>"

    def magnitude(self, inner: str) -> str:
        return f"<mrow><mo>|</mo>{inner}<mo>|</mo></mrow>"

    def call(self, name: str, arguments: Sequence[str]) -> str:
        return f"<mrow><mi>{name}</mi>{self.brackets('<mo>,</mo>'.join(arguments))}</mrow>"

    def degrees(self, inner: str) -> str:
        return f"<mrow>{inner}<mtext>°</mtext></mrow>"

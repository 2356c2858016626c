"""The works that the examples come from, in the order of the verification page."""

from typing import NamedTuple


class Source(NamedTuple):
    name: str
    work: str


ACI_MANUAL = Source("ACI", "ACI MNL-17(21), volume 1.")
CRSI = Source("CRSI", "*Design Guide on the ACI 318 Building Code Requirements*.")
CSI = Source("Computers and Structures", "*ETABS Software Verification*.")
MCCORMAC = Source("McCormac and Brown", "*Design of Reinforced Concrete*, 9th edition.")
PCA = Source("PCA", "*Notes on ACI 318-08*.")
STRUCTUREPOINT = Source("StructurePoint", "Its design examples.")
WIGHT = Source(
    "Wight",
    "*Reinforced Concrete: Mechanics and Design*, 7th edition, to ACI 318-14.",
)
SHEETS = Source(
    "Calculation sheets",
    "Two sheets on coupling beams, posted without an author (Scribd documents 644232321 and 450228572). "
    "They check the arithmetic, and are no authority on the code.",
)
WALL_FOOTING = Source(
    "Teaching example",
    "*Wall Footing*, posted without an author (Scribd document 301065401). It checks the arithmetic, and "
    "is no authority on the code.",
)
EXAMINATIONS = Source(
    "Examinations",
    "Questions of Taiwan's professional engineering examination, with the unofficial solutions of the study "
    "notes yjc5760/structural-exam-wiki. They check the arithmetic, and are no authority on the code. Their "
    "figures are in cm, tf and tf·m. Those with √f'c are left out, because that code rounds its "
    "own constants.",
)
AL_TAAN = Source(
    "Al-Ta'an",
    "Sa'ad A. Al-Ta'an, *Reinforced Concrete (1)*, lectures at Alnoor University College, 2023–2024. The "
    "text rounds as it goes. Where it has √f'c/6 for Vc the code has 0.17√f'c, which is 2 % more.",
)
AL_SEBAI = Source(
    "Al Sebai and Al Toubat", "*Derivation of minimum steel ratio: based on service applied stresses*."
)
GUNADI = Source(
    "Gunadi", "Tjiang Arif Gunadi, *Design reinforced areas of concrete beam depend on the concrete table*."
)
YOUKHANNA = Source(
    "Youkhanna", "Kanaan Sliwo Youkhanna, *Simple theoretical formula to adjust amount of reinforcement*."
)

SOURCES = [value for value in list(globals().values()) if isinstance(value, Source)]

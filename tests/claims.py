"""What the four papers claim, and so what the book must check."""


def numbered(kind, *numbers):
    return [f"{kind} {number}" for number in numbers]


def rows(table, count):
    return [f"Table {table}, row {row}" for row in range(1, count + 1)]


RESULTS = {
    "zhou": ["Lemma 2.1", *numbered("Theorem", 3.1, 3.2, 3.3, 3.4, 3.5, 3.6)],
    "pugliese": [
        *numbered("Proposition", 1, 2, 3, 6, 7, 8),
        *numbered("Theorem", 4, 5, 9),
        "Lemma 10",
    ],
    "razvan": [
        *numbered("Theorem", 2.1, 3.1, 3.5, 3.6, 4.2),
        *numbered("Lemma", 3.2, 4.1),
        *numbered("Corollary", 3.3, 3.4),
    ],
    "hethcote": [*numbered("Theorem", 1, 2, 3, 4, 5, 7, 8), "Lemma 6"],
}
OTHERS = {
    "zhou": rows(1, 12) + rows(2, 18),
    "pugliese": numbered("Fig.", 1, 2, 3),
    "razvan": rows(1, 5) + numbered("Fig.", 2.1, 3.1, 3.2),
    "hethcote": ["§11, the Hopf point", *numbered("§11, the interval of", "Â", "B̂", "Ê")],
}
CLAIMS = {(paper, claim) for paper in RESULTS for claim in RESULTS[paper] + OTHERS[paper]}

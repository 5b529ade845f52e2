"""Seeded Markdown in a made-up language."""
import random

SYLLABLES = [start + vowel + end for start in "bdfgklmnprstv" for vowel in "aeiou" for end in ("", "", "n", "r")]


class Prose:
    def __init__(self, seed: str):
        self.chance = random.Random(seed)
        self.words = ["".join(self.chance.choices(SYLLABLES, k=self.chance.randint(1, 3))) for _ in range(4000)]
        # Bodies draw on a stock of sentences, or writing 100,000 of them would take longer than building them.
        self.sentences = [self.sentence() for _ in range(5000)]

    def phrase(self, length: int) -> str:
        return " ".join(self.chance.choices(self.words, k=length))

    def sentence(self) -> str:
        marked = self.chance.choices(
            ["{0}", "*{0}*", "**{0}**", "`{0}`", "[{0}](https://example.com/{0}/)", '"{0}"'], [20, 2, 2, 1, 2, 1]
        )[0].format(self.phrase(1))
        return f"{self.phrase(self.chance.randint(3, 7)).capitalize()} {marked}, {self.phrase(self.chance.randint(3, 8))}."

    def paragraph(self) -> str:
        return " ".join(self.chance.choices(self.sentences, k=self.chance.randint(3, 6)))

    def body(self, parts: int) -> str:
        """About 130 words to a part."""
        blocks = [self.paragraph()]
        for _ in range(parts):
            blocks += [f"## {self.phrase(3).capitalize()}", self.paragraph(), self.chance.choice(
                [self.paragraph, self.paragraph, self.items, self.quote, self.table])()]
        return "\n\n".join(blocks) + "\n"

    def items(self) -> str:
        return "\n".join("- " + sentence for sentence in self.chance.choices(self.sentences, k=4))

    def quote(self) -> str:
        return "> " + self.paragraph()

    def table(self) -> str:
        rows = [f"| {self.phrase(2)} | {self.chance.randrange(1000)} |" for _ in range(4)]
        return "\n".join(["| Name | Count |", "| --- | ---: |", *rows])

"""The instructor's comments as the students read them, on the sheet and in the platform."""

from collections.abc import Iterable

from labreport.i18n import numbers
from labreport.i18n.wording import Wording
from labreport.review.marks import Comment
from labreport.review.scores import Line, Score


def on_the_whole(score: Score, words: Wording) -> list[str]:
    return _texts(score.comments.values(), score.comment, words)


def on_the_line(line: Line, words: Wording) -> list[str]:
    return _texts(line.comments.values(), line.remark, words)


def all_comments(score: Score, words: Wording) -> list[str]:
    texts = on_the_whole(score, words)
    for line in score.lines:
        texts += [f"{label_of(line, words)}: {text}" for text in on_the_line(line, words)]
    return texts


def label_of(line: Line, words: Wording) -> str:
    criterion = line.criterion
    return criterion.title if criterion.kind == "added" else words("marking.task", id=criterion.id)


def _texts(comments: Iterable[Comment], own_text: str, words: Wording) -> list[str]:
    texts = []
    for comment in comments:
        deduction = f" (−{numbers.plain(comment.deduction, words.language)})" if comment.deduction else ""
        texts.append(comment.text + deduction)
    return [text.strip() for text in (*texts, own_text) if text.strip()]

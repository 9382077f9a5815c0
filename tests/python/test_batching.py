"""Work that runs out of memory goes on in smaller parts."""

import pytest

from ercot_das.engine.batching import in_batches
from ercot_das.engine.resources import Resources
from ercot_das.errors import OutOfMemory


def attempts(fits):
    tried = []

    def build(batch, lean):
        tried.append(("".join(batch), lean))
        if not fits(batch, lean):
            raise OutOfMemory("Out of Memory Error")

    in_batches("abcde", 4, build)
    return tried


def test_a_batch_that_does_not_fit_is_halved_and_the_rest_stay_that_size():
    assert [batch for batch, _ in attempts(lambda batch, lean: len(batch) < 3)] == ["abcd", "ab", "cd", "e"]


def test_work_with_a_title_tells_of_each_batch_if_it_has_several(caplog):
    with caplog.at_level("INFO", "ercot_das"):
        for size in (3, 5):
            in_batches("abcde", size, lambda batch, lean: None, "Letters")

    assert caplog.messages == ["Letters: 1 to 3 of 5", "Letters: 4 to 5 of 5"]


def test_a_single_item_that_does_not_fit_is_tried_on_one_thread():
    tried = attempts(lambda batch, lean: lean)

    assert tried == [("abcd", {}), ("ab", {}), ("a", {}), *((item, {"threads": 1}) for item in "abcde")]


def test_what_never_fits_says_what_to_change():
    with pytest.raises(OutOfMemory, match="Raise --memory-limit"):
        attempts(lambda batch, lean: False)


@pytest.mark.parametrize(
    ("limit", "size"), [("3GiB", 3_221_225_472), ("1.5 gb", 1_500_000_000), ("2MiB", 2_097_152)]
)
def test_a_memory_limit_in_bytes(limit, size):
    assert Resources(limit).memory_bytes == size

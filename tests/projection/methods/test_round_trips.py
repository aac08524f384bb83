"""The methods on random eclipses and places: southern, tropical and polar among them."""

import numpy as np
import pytest

import projector
from projector.projection.methods.cusps import MeasuredChord, fit_chords
from tests.benchmarks import methods


@pytest.fixture(scope="module")
def cases():
    eclipses = projector.find_eclipses(2020, 2030, body="solar")
    found = methods.random_sightings(eclipses, 24, seed=6, least_magnitude=0.1)
    lat_deg = np.array([place.lat_deg for _, place, _ in found])
    assert min(sum(lat_deg < -24), sum(abs(lat_deg) < 23), sum(lat_deg > 24)) >= 4
    return found


@pytest.mark.parametrize("kind", ["mean", "apparent"])
def test_contacts_give_back_the_longitude(cases, kind):
    assert max(abs(methods.longitude_error_deg(*case, kind)) for case in cases) < 0.001


def test_skyfields_chords_give_back_a_planted_error(cases):
    planted = np.random.default_rng(0).uniform(-20, 20, (len(cases), 2))
    errors = [methods.chord_errors_arcsec(*c, p) for c, p in zip(cases, planted, strict=True)]
    assert np.abs(errors).max() < 0.1


def test_chords_are_those_of_skyfields_discs(cases):
    for eclipse, place, _ in cases[:8]:
        ours = [each for each in projector.cusps(eclipse, place) if each.length_arcsec > 600]
        theirs = methods.skyfield_chords(eclipse, place, [each.jd_ut for each in ours])
        for one, other in zip(ours, theirs, strict=True):
            assert one.length_arcsec == pytest.approx(other.length_arcsec, abs=0.5)
            assert abs((one.position_angle_deg - other.position_angle_deg + 90) % 180 - 90) < 0.02


def test_standard_errors_match_the_scatter(cases):
    eclipse, place, _ = cases[0]
    exact, random = projector.cusps(eclipse, place, every_min=5)[1:-1], np.random.default_rng(1)
    fits = [
        fit_chords(
            eclipse.elements,
            place,
            [MeasuredChord(each.jd_ut, each.length_arcsec + random.normal(0, 2)) for each in exact],
        )
        for _ in range(150)
    ]
    assert np.mean([fit.error_of_one_measure_arcsec for fit in fits]) == pytest.approx(2, rel=0.1)
    for corrections in ([fit.east for fit in fits], [fit.north for fit in fits]):
        stated = np.mean([each.standard_error_arcsec for each in corrections])
        assert np.std([each.arcsec for each in corrections]) == pytest.approx(stated, rel=0.2)


def test_mayer_strays_no_further_than_the_terms_he_drops(cases):
    """They come to π sin π, or 65″, in the Moon's place: 0.4 digit, and some minutes."""
    errors = np.abs([methods.mayer_errors(*case) for case in cases])
    assert errors[:, 3].max() < 0.4
    assert errors[:, :3].max() < 240 and np.median(errors[:, :3]) < 60

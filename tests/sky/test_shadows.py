from pytest import approx

from projector import find_eclipse
from projector.sky.shadows import shadow_radii


def test_ruedigers_own_sums():
    # §8: 59′9″, 9″ and 16′17″ give 44′0″. §38: 61′14″, 10″ and 15′58″ give 45′26″ and 46′27″.
    assert shadow_radii("mayer", 3549, 9, 977)[0] == approx(2640, abs=0.5)
    assert shadow_radii("geometric", 3674, 10, 958) == (2726, 2726 + 2 * 958)
    assert shadow_radii("mayer", 3674, 10, 958)[0] == approx(2787, abs=0.5)


def test_chauvenets_shadow_is_larger_than_danjons_as_nasa_says():
    # Espenak and Meeus: by about 0.006 in the umbral magnitude and 0.026 in the penumbral.
    danjon, other = (find_eclipse("2008-08-16", shadow=rule) for rule in ("danjon", "chauvenet"))
    assert other.magnitude - danjon.magnitude == approx(0.006, abs=0.001)
    assert other.penumbral_magnitude - danjon.penumbral_magnitude == approx(0.026, abs=0.001)
    assert other.greatest_jd_tt == danjon.greatest_jd_tt

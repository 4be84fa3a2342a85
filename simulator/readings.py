"""Switches for the chip behaviour that the datasheets leave open."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Readings:
    """One interpretation of the datasheets, which the simulated chips follow.

    The defaults are the likelier answers. `docs/registers.md` says how the driver copes
    with the others.
    """

    # 319x: whether a write to 1Ch (times) or to 07h (PWM) restarts a running breath.
    time_update_restarts: bool = True
    data_update_restarts: bool = False
    # IS31FL3191: whether its PWM sets a breath's peak, and can be written meanwhile.
    pwm_sets_3191_peak: bool = True
    breathing_locks_3191_pwm: bool = False
    # 319x: the shape of a ramp, of which the datasheets only have a picture.
    ramp_exponent: float = 2.2
    # IS31FL3197: whether the last TP of a loop runs before T4.
    last_tp_runs: bool = True
    # IS31FL3197: whether T4 is the high nibble of 24h, and TP the low one.
    t4_is_high_nibble: bool = True
    # IS31FL3197: whether 29h repeats the round of colours, or each colour's pulses.
    rounds_span_colors: bool = True
    # IS31FL3197: whether the supply dips, and resets it, as the charge pump starts.
    weak_supply: bool = False
    # Whether the update register works in shutdown. On the 319x and the SN3218 it is
    # known to, so this is for the other chips.
    latches_in_shutdown: bool = True
    # IS31FL3731: whether its function page is the selected one at power-on.
    wakes_on_function_page: bool = False
    # The write-only chips: whether they answer with SDB low, or answer a read.
    answers_while_held: bool = True
    answers_reads: bool = False
    # How fast the engines' oscillators run: 1.1 is 10 % faster than the datasheet says.
    clock_rate: float = 1.0


LIKELY = Readings()
# The opposite answers, for the facts on which no pattern's correctness may depend.
CONTRARY = Readings(
    time_update_restarts=False,
    data_update_restarts=True,
    pwm_sets_3191_peak=False,
    breathing_locks_3191_pwm=True,
    last_tp_runs=False,
    weak_supply=True,
    latches_in_shutdown=False,
    answers_while_held=False,
    wakes_on_function_page=True,
)

"""The supported chips: one module for each register family."""

from . import is31fl319x, is31fl3197, pwm

MODELS = {
    model.key: model
    for family in (is31fl319x, is31fl3197, pwm)
    for model in family.MODELS
}

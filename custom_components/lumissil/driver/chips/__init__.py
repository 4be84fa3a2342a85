"""The supported chips: one module for each register family."""

from . import is31fl319x, is31fl3197, is31fl3731, pwm

MODELS = {
    model.key: model
    for family in (is31fl319x, is31fl3197, pwm, is31fl3731)
    for model in family.MODELS
}

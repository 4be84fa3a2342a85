"""The card's WebSocket commands."""

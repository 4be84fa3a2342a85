// The few functions of the noise-c library that ESPHome calls, on Debian's libsodium.
//
// ESPHome would download its fork of noise-c from PlatformIO while it compiles, and the
// test has no network. This is for that test only. It is the responder's side of one
// handshake, Noise_NNpsk0_25519_ChaChaPoly_SHA256:
//
//   -> psk, e
//   <- e, ee
#pragma once
#include <sodium.h>

#include <array>
#include <cstdint>
#include <cstring>

enum {
  NOISE_ERROR_NO_MEMORY = 1, NOISE_ERROR_UNKNOWN_ID, NOISE_ERROR_UNKNOWN_NAME,
  NOISE_ERROR_MAC_FAILURE, NOISE_ERROR_NOT_APPLICABLE, NOISE_ERROR_SYSTEM,
  NOISE_ERROR_REMOTE_KEY_REQUIRED, NOISE_ERROR_LOCAL_KEY_REQUIRED,
  NOISE_ERROR_PSK_REQUIRED, NOISE_ERROR_INVALID_LENGTH, NOISE_ERROR_INVALID_PARAM,
  NOISE_ERROR_INVALID_STATE, NOISE_ERROR_INVALID_NONCE, NOISE_ERROR_INVALID_PRIVATE_KEY,
  NOISE_ERROR_INVALID_PUBLIC_KEY, NOISE_ERROR_INVALID_FORMAT, NOISE_ERROR_INVALID_SIGNATURE,
};
enum { NOISE_ACTION_READ_MESSAGE, NOISE_ACTION_WRITE_MESSAGE, NOISE_ACTION_SPLIT };
enum {
  NOISE_PREFIX_STANDARD, NOISE_PATTERN_NN, NOISE_MODIFIER_PSK0, NOISE_DH_CURVE25519,
  NOISE_CIPHER_CHACHAPOLY, NOISE_HASH_SHA256, NOISE_DH_NONE, NOISE_ROLE_RESPONDER,
};

struct NoiseProtocolId {
  int prefix_id, pattern_id, modifier_ids[1], dh_id, cipher_id, hash_id, hybrid_id, reserved[1];
};

struct NoiseBuffer {
  uint8_t *data;
  size_t size, capacity;
};
inline void noise_buffer_init(NoiseBuffer &buffer) { buffer = {}; }
inline void noise_buffer_set_input(NoiseBuffer &buffer, uint8_t *data, size_t size) { buffer = {data, size, size}; }
inline void noise_buffer_set_output(NoiseBuffer &buffer, uint8_t *data, size_t room) { buffer = {data, 0, room}; }
inline void noise_buffer_set_inout(NoiseBuffer &buffer, uint8_t *data, size_t size, size_t room) {
  buffer = {data, size, room};
}

constexpr size_t NOISE_KEY_SIZE = 32, NOISE_MAC_SIZE = 16;
using NoiseKey = std::array<uint8_t, NOISE_KEY_SIZE>;

struct NoiseCipherState {
  NoiseKey key{};
  uint64_t counter = 0;

  std::array<uint8_t, 12> next_nonce() {
    std::array<uint8_t, 12> nonce{};
    for (int i = 0; i < 8; i++)
      nonce[4 + i] = counter >> 8 * i;
    counter++;
    return nonce;
  }

  int encrypt(NoiseBuffer *text, const uint8_t *associated = nullptr) {
    if (text->size + NOISE_MAC_SIZE > text->capacity)
      return NOISE_ERROR_INVALID_LENGTH;
    crypto_aead_chacha20poly1305_ietf_encrypt(text->data, nullptr, text->data, text->size, associated,
                                              associated ? NOISE_KEY_SIZE : 0, nullptr, next_nonce().data(), key.data());
    text->size += NOISE_MAC_SIZE;
    return 0;
  }

  int decrypt(NoiseBuffer *text, const uint8_t *associated = nullptr) {
    if (crypto_aead_chacha20poly1305_ietf_decrypt(text->data, nullptr, nullptr, text->data, text->size, associated,
                                                  associated ? NOISE_KEY_SIZE : 0, next_nonce().data(), key.data()))
      return NOISE_ERROR_MAC_FAILURE;
    text->size -= NOISE_MAC_SIZE;
    return 0;
  }
};
inline int noise_cipherstate_encrypt(NoiseCipherState *state, NoiseBuffer *text) { return state->encrypt(text); }
inline int noise_cipherstate_decrypt(NoiseCipherState *state, NoiseBuffer *text) { return state->decrypt(text); }
inline size_t noise_cipherstate_get_mac_length(NoiseCipherState *) { return NOISE_MAC_SIZE; }
inline void noise_cipherstate_free(NoiseCipherState *state) { delete state; }

struct NoiseHandshakeState_s {
  NoiseKey hash, chaining_key, psk, their_key;
  NoiseCipherState cipher;
  int action = NOISE_ACTION_READ_MESSAGE;

  void mix_hash(const uint8_t *data, size_t size) {
    crypto_hash_sha256_state state;
    crypto_hash_sha256_init(&state);
    crypto_hash_sha256_update(&state, hash.data(), hash.size());
    crypto_hash_sha256_update(&state, data, size);
    crypto_hash_sha256_final(&state, hash.data());
  }

  std::array<NoiseKey, 3> hkdf(const uint8_t *input, size_t size) const {
    NoiseKey secret;
    crypto_auth_hmacsha256(secret.data(), input, size, chaining_key.data());
    std::array<NoiseKey, 3> keys;
    uint8_t block[NOISE_KEY_SIZE + 1];
    size_t previous = 0;
    for (int i = 0; i < 3; i++) {
      block[previous] = i + 1;
      crypto_auth_hmacsha256(keys[i].data(), block, previous + 1, secret.data());
      std::memcpy(block, keys[i].data(), previous = NOISE_KEY_SIZE);
    }
    return keys;
  }

  void mix_key(const uint8_t *input) {
    auto keys = hkdf(input, NOISE_KEY_SIZE);
    chaining_key = keys[0];
    cipher = {keys[1]};
  }

  void mix_ephemeral(const uint8_t *public_key) {
    mix_hash(public_key, NOISE_KEY_SIZE);
    mix_key(public_key);
  }
};

using NoiseHandshakeState = NoiseHandshakeState_s;

inline int noise_handshakestate_new_by_id(NoiseHandshakeState **created, const NoiseProtocolId *, int) {
  static const uint8_t NAME[] = "Noise_NNpsk0_25519_ChaChaPoly_SHA256";
  auto *state = *created = new NoiseHandshakeState;
  crypto_hash_sha256(state->hash.data(), NAME, sizeof NAME - 1);
  state->chaining_key = state->hash;
  return sodium_init() < 0 ? NOISE_ERROR_SYSTEM : 0;
}

inline int noise_handshakestate_set_pre_shared_key(NoiseHandshakeState *state, const uint8_t *psk, size_t) {
  std::memcpy(state->psk.data(), psk, NOISE_KEY_SIZE);
  return 0;
}

inline int noise_handshakestate_set_prologue(NoiseHandshakeState *state, const uint8_t *prologue, size_t size) {
  state->mix_hash(prologue, size);
  return 0;
}

// ESPHome offers a key that it made in advance, to save time. A new one does as well.
inline int noise_handshakestate_set_local_ephemeral(NoiseHandshakeState *, ...) { return 0; }
inline int noise_handshakestate_start(NoiseHandshakeState *) { return 0; }
inline int noise_handshakestate_get_action(NoiseHandshakeState *state) { return state->action; }
inline void noise_handshakestate_free(NoiseHandshakeState *state) { delete state; }

inline int noise_handshakestate_read_message(NoiseHandshakeState *state, NoiseBuffer *message, NoiseBuffer *) {
  if (message->size != NOISE_KEY_SIZE + NOISE_MAC_SIZE)
    return NOISE_ERROR_INVALID_LENGTH;
  auto keys = state->hkdf(state->psk.data(), NOISE_KEY_SIZE);
  state->chaining_key = keys[0];
  state->mix_hash(keys[1].data(), NOISE_KEY_SIZE);
  std::memcpy(state->their_key.data(), message->data, NOISE_KEY_SIZE);
  state->mix_ephemeral(message->data);
  NoiseBuffer payload{message->data + NOISE_KEY_SIZE, NOISE_MAC_SIZE, NOISE_MAC_SIZE};
  const NoiseKey associated = state->hash;
  state->mix_hash(payload.data, payload.size);
  state->action = NOISE_ACTION_WRITE_MESSAGE;
  return state->cipher.decrypt(&payload, associated.data());
}

inline int noise_handshakestate_write_message(NoiseHandshakeState *state, NoiseBuffer *message, NoiseBuffer *) {
  if (message->capacity < NOISE_KEY_SIZE + NOISE_MAC_SIZE)
    return NOISE_ERROR_INVALID_LENGTH;
  NoiseKey private_key, shared;
  randombytes_buf(private_key.data(), NOISE_KEY_SIZE);
  crypto_scalarmult_curve25519_base(message->data, private_key.data());
  state->mix_ephemeral(message->data);
  if (crypto_scalarmult_curve25519(shared.data(), private_key.data(), state->their_key.data()))
    return NOISE_ERROR_INVALID_PUBLIC_KEY;
  state->mix_key(shared.data());
  NoiseBuffer payload{message->data + NOISE_KEY_SIZE, 0, NOISE_MAC_SIZE};
  message->size = NOISE_KEY_SIZE + NOISE_MAC_SIZE;
  state->action = NOISE_ACTION_SPLIT;
  return state->cipher.encrypt(&payload, state->hash.data());
}

inline int noise_handshakestate_split(NoiseHandshakeState *state, NoiseCipherState **send, NoiseCipherState **receive) {
  auto keys = state->hkdf(state->hash.data(), 0);
  *receive = new NoiseCipherState{keys[0]};
  *send = new NoiseCipherState{keys[1]};
  return 0;
}

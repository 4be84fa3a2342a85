# Lets Lumissil LED for Home Assistant reach LED drivers on this device's I2C bus.
# This file also sets that bus up, and replaces any that is declared as a list. For a
# new installation use lumissil_action.yaml, which has the same action and leaves the
# bus alone. Each file is copied by itself, so neither can include the other.

substitutions:
  # The only addresses that Home Assistant may reach, such as [0x68, 0x69].
  lumissil_addresses: []
  # The id of the bus. Set it if the device's own YAML gives the bus an id.
  lumissil_i2c_id: lumissil_i2c

i2c:
  id: ${lumissil_i2c_id}
  # A scan addresses every device on the bus, and some of them take that badly.
  scan: false
  frequency: 100kHz

globals:
  - id: lumissil_reply
    type: std::string

api:
  actions:
    # The number is the protocol's version.
    - action: lumissil_i2c_v1
      supports_response: status
      variables:
        address: int
        session: int
        transfers: string
      then:
        - lambda: |-
            static constexpr size_t MAX_BATCH = 512;
            static constexpr size_t MAX_WRITE = 33;
            static constexpr size_t MAX_READ = 1;
            static uint16_t sessions[128] = {};
            static bool timed[128] = {};
            auto &reply = id(lumissil_reply);

            bool listed = false;
            for (int allowed : std::initializer_list<int>{
                ${ ([lumissil_addresses] | join) | replace("[", "") | replace("]", "") | replace("'", "") }
            }) {
              listed = listed || allowed == address;
            }
            if (!listed || address < 0x08 || address > 0x77) {
              reply = "unlisted";
              return;
            }

            // A batch that the network delayed must not overwrite a newer one. So Home
            // Assistant opens a new session after every time-out, which ends the old one.
            if (transfers.empty()) {
              sessions[address] = sessions[address] % 0xFFFF + 1;
              timed[address] = session == 1;
              reply = "session " + std::to_string(sessions[address]);
              return;
            }
            if (session == 0 || session != sessions[address]) {
              reply = "expired";
              return;
            }

            // Check the whole batch before any of it reaches the bus.
            reply = "malformed";
            const size_t size = transfers.size() / 2;
            if (transfers.size() % 2 != 0 || size > MAX_BATCH)
              return;
            std::vector<uint8_t> batch(size);
            if (parse_hex(transfers.c_str(), 2 * size, batch.data(), size) != 2 * size)
              return;
            for (size_t at = 0; at < size; at += 2 + batch[at]) {
              if (at + 2 > size || at + 2 + batch[at] > size)
                return;
              if (batch[at] > MAX_WRITE || batch[at + 1] > MAX_READ)
                return;
              // A transfer of no bytes is how a scan probes an address.
              if (batch[at] + batch[at + 1] == 0)
                return;
            }

            std::string bytes_read;
            int done = 0;
            const uint32_t began = micros();
            for (size_t at = 0; at < size; at += 2 + batch[at]) {
              uint8_t value = 0;
              const int error = id(${lumissil_i2c_id}).write_readv(
                  address, batch.data() + at + 2, batch[at], &value, batch[at + 1]);
              if (error != i2c::ERROR_OK) {
                reply = "failed " + std::to_string(done) + " " + std::to_string(error) + " " + bytes_read;
                return;
              }
              if (batch[at + 1] != 0) {
                bytes_read += "0123456789abcdef"[value >> 4];
                bytes_read += "0123456789abcdef"[value & 0x0F];
              }
              done++;
            }
            reply = "ok " + bytes_read;
            if (timed[address])
              reply = "took " + std::to_string(micros() - began) + " " + reply;
        # Without JSON, which would add a library, only the message can carry the reply.
        - api.respond:
            success: !lambda |-
              const auto &reply = id(lumissil_reply);
              return reply.starts_with("ok") || reply.starts_with("took") || reply.starts_with("session");
            error_message: !lambda return id(lumissil_reply);

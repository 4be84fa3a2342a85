// A dashboard card that shows what one simulated chip emits.

const TINTS = { r: [1, 0.06, 0.04], g: [0.05, 1, 0.15], b: [0.08, 0.2, 1], w: [1, 0.93, 0.8] };

const TEMPLATE = `
  <style>
    ha-card { background: #14171c; color: #e6e9ef; padding: 12px 16px; contain: content; }
    header, footer { display: flex; align-items: center; gap: 8px; }
    header b, #traffic { flex: 1; }
    #leds { display: flex; flex-wrap: wrap; justify-content: space-evenly; gap: 10px 18px; margin: 14px 0 10px; }
    .led, footer { font-size: 12px; color: #a9b1c0; font-variant-numeric: tabular-nums; }
    .led { width: 88px; white-space: pre; line-height: 1.35; }
    .bulb { width: 40px; height: 40px; margin: 0 auto 8px; border-radius: 50%; border: 1px solid #39404d; }
    #leds.row { flex-wrap: nowrap; gap: 3px; margin: 18px 0; }
    #leds.ring { position: relative; height: 112px; }
    :is(.row, .ring) .led { width: 14px; min-width: 0; font-size: 0; }
    :is(.row, .ring) .bulb { width: auto; height: auto; aspect-ratio: 1; margin: 0; }
    .ring .led { position: absolute; top: 49px; transform: rotate(var(--turn)) translateY(-46px); }
    #driver { font-size: 12px; color: #8fd3ff; }
    button { font: inherit; color: inherit; background: none; border: 1px solid #39404d; border-radius: 6px; padding: 3px 8px; cursor: pointer; }
  </style>
  <ha-card>
    <header><b></b><span id="driver"></span></header>
    <div id="leds"></div>
    <footer><span id="traffic"></span><button id="blip">Power blip</button><button id="plug"></button></footer>
  </ha-card>`;

// The screen's own gamma turns a share of the current back into light.
function screenColor(outputs) {
  return [0, 1, 2].map((channel) => {
    const light = outputs.reduce((sum, o) => sum + o.share * TINTS[o.color][channel] ** 2.2, 0);
    return Math.round(255 * Math.min(1, light) ** (1 / 2.2));
  });
}

function driver(chip) {
  const outputs = chip.leds.flat();
  if (!chip.present) return "Unplugged";
  if (chip.idle) return "Idle";
  if (!outputs.some((o) => o.engine)) return "Set by Home Assistant";
  return outputs.some((o) => !o.engine && o.share) ? "Partly playing by itself" : "Playing by itself";
}

class SimulatedChip extends HTMLElement {
  constructor() {
    super();
    this.attachShadow({ mode: "open" }).innerHTML = TEMPLATE;
    this.part("#blip").onclick = () => this.disturb(this.chip.present);
    this.part("#plug").onclick = () => this.disturb(!this.chip.present);
  }

  setConfig(config) {
    this.address = config.address;
    this.dataset.address = `0x${config.address.toString(16)}`;
  }

  set hass(hass) {
    this.connection = hass.connection;
    this.connectedCallback();
  }

  connectedCallback() {
    if (this.subscription || !this.connection || !this.isConnected) return;
    const request = { type: "lumissil_demo/watch", address: this.address };
    this.subscription = this.connection.subscribeMessage((chip) => this.show(chip), request);
    this.timer = setInterval(() => this.showTraffic(), 1000);
  }

  disconnectedCallback() {
    clearInterval(this.timer);
    this.subscription?.then((unsubscribe) => unsubscribe());
    this.subscription = this.bytes = undefined;
  }

  part(selector) {
    return this.shadowRoot.querySelector(selector);
  }

  disturb(present) {
    this.connection.sendMessagePromise({ type: "lumissil_demo/disturb", address: this.address, present });
  }

  show(chip) {
    this.chip = chip;
    this.bytes ??= chip.bytes;
    // A busy page skips snapshots, and so never falls behind.
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.draw(chip));
  }

  draw(chip) {
    this.part("b").textContent = `${chip.model} at ${this.dataset.address}`;
    this.part("#driver").textContent = driver(chip);
    this.part("#plug").textContent = chip.present ? "Unplug" : "Plug in";
    this.part("#leds").className = chip.shape ?? "";
    this.part("#leds").replaceChildren(...chip.leds.map((outputs, n) => this.drawLed(outputs, n / chip.leds.length)));
  }

  drawLed(outputs, turn) {
    const [led, bulb] = ["led", "bulb"].map((className) => Object.assign(document.createElement("div"), { className }));
    const color = `rgb(${screenColor(outputs)})`;
    led.style.setProperty("--turn", `${turn}turn`);
    bulb.style.background = color;
    bulb.style.boxShadow = outputs.some((o) => o.share) ? `0 0 ${this.chip.shape ? "8px" : "16px 2px"} ${color}` : "";
    led.append(bulb, outputs.map((o) => `OUT${o.output} ${o.milliamps.toFixed(2)} mA`).join("\n"));
    return led;
  }

  showTraffic() {
    if (this.bytes === undefined) return;
    this.part("#traffic").textContent = `Bus: ${this.chip.bytes - this.bytes} bytes/s`;
    this.bytes = this.chip.bytes;
  }
}

// The frontend replaces the element registry as it starts.
customElements.whenDefined("home-assistant").then(() => customElements.define("simulated-chip", SimulatedChip));

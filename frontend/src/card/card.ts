import { css, html, LitElement, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { interruptedLight } from "../designer/back-button";
import "../designer/designer";
import { type Hass, looksTheSame, nameOf } from "../hass";
import "../legend/legend";
import { useTranslationsOf } from "../localize";
import { isOurLight } from "../shared/our-lights";
import "../shared/stage";
import { base } from "../shared/styles";
import { Watcher } from "../shared/watcher";
import { type Config, configForm, readConfig } from "./config";
import "./controls";
import "./notifications";

/** A light's effects are a large message, so a larger card asks only for the picked light's. */
const MOST_LIGHTS_WITH_EFFECTS = 6;

/** Shows some lights' LEDs and notifications, and the picked light's controls. Or the legend. */
@customElement("lumissil-card")
export class Card extends LitElement {
  @property({ attribute: false }) hass?: Hass;
  /** The entity id of the light whose controls are shown. */
  @state() picked = "";
  @state() designing = false;
  @state() private config: Config = { view: "controls", entities: [] };

  private readonly watcher = new Watcher(
    this,
    (entityId) => entityId === this.picked || this.entityIds.length <= MOST_LIGHTS_WITH_EFFECTS,
  );

  /** Returns the form from which Home Assistant builds the card's editor. */
  static getConfigForm() {
    return configForm;
  }

  /** Returns the configuration of a new card: one of our lights, preferably one that is on. */
  static getStubConfig(hass: Hass): Config {
    useTranslationsOf(hass);
    const ours = Object.keys(hass.states).filter((entityId) => isOurLight(hass, entityId));
    const lit = ours.filter((entityId) => hass.states[entityId]?.state === "on");
    return { view: "controls", entities: [...lit, ...ours].slice(0, 1) };
  }

  /** Takes the user's configuration, or throws an error that the dashboard shows. */
  setConfig(config: Record<string, unknown>) {
    this.config = readConfig(config);
    if (!this.entityIds.includes(this.picked)) this.picked = this.entityIds[0] ?? "";
  }

  /** Returns the card's rough height for masonry views, in units of 50 pixels. */
  getCardSize() {
    return this.config.hide_effects ? 6 : 11;
  }

  /** Returns the card's width for sections views. */
  getGridOptions() {
    return { columns: 12, min_columns: 9 };
  }

  get entityIds() {
    return this.config.view === "legend" ? [] : this.config.entities;
  }

  /** Skips the updates that other entities cause: `hass` is replaced whenever any one changes. */
  override requestUpdate(...change: Parameters<LitElement["requestUpdate"]>) {
    const [name, old] = change as [PropertyKey?, Hass?];
    // The legend decides that for itself.
    const canSkip = name === "hass" && this.config.view !== "legend";
    if (canSkip && old && this.hass && looksTheSame(old, this.hass, this.entityIds)) return;
    super.requestUpdate(...change);
  }

  protected override willUpdate() {
    if (this.hass) useTranslationsOf(this.hass);
    const interrupted = interruptedLight();
    if (interrupted && this.entityIds.includes(interrupted) && this.isConnected) {
      this.picked = interrupted;
      this.designing = true;
    }
  }

  protected override render() {
    const { hass, picked, config } = this;
    if (!hass) return nothing;
    if (config.view === "legend") return this.renderLegend(hass);
    const lights = this.watcher.lights(hass);
    const hasOneLight = lights.length === 1;
    return html`<ha-card>
        <lumissil-stage
          .lights=${lights}
          .rings=${config.rings ?? []}
          .picked=${picked}
          .heading=${hasOneLight ? undefined : config.name}
          .paused=${!this.watcher.visible || this.designing}
          @pick=${({ detail }: CustomEvent<string>) => (this.picked = detail)}
        ></lumissil-stage>
        <lumissil-notifications
          .hass=${hass}
          .lights=${lights}
          .paused=${!this.watcher.visible}
        ></lumissil-notifications>
        <lumissil-controls
          .hass=${hass}
          .entityId=${picked}
          .name=${hasOneLight && config.name ? config.name : nameOf(hass, picked)}
          .view=${this.watcher.view(picked)}
          .hideEffects=${!!config.hide_effects}
          .showMaster=${!!config.show_master_brightness}
          @design=${() => (this.designing = true)}
        ></lumissil-controls>
      </ha-card>
      ${this.designing ? this.renderDesigner(hass) : nothing}`;
  }

  private renderLegend(hass: Hass) {
    const { chips = [], rings = [], name } = this.config;
    return html`<ha-card>
      <lumissil-legend
        .hass=${hass}
        .chips=${chips}
        .rings=${rings}
        .heading=${name}
      ></lumissil-legend>
    </ha-card>`;
  }

  private renderDesigner(hass: Hass) {
    return html`<lumissil-designer
      .hass=${hass}
      .entityId=${this.picked}
      .view=${this.watcher.view(this.picked)}
      .ring=${this.config.rings?.includes(this.picked) ?? false}
      @done=${() => (this.designing = false)}
    ></lumissil-designer>`;
  }

  static override styles = [
    base,
    css`
      ha-card {
        height: 100%;
        padding: 8px;
      }
    `,
  ];
}

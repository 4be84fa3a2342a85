import type { Rgb } from "../api";

interface Spot {
  x: number;
  y: number;
  radius: number;
}

const TURN = 2 * Math.PI;
const LARGEST_RADIUS = 20;
const HALO_RADII = 3;
const CORE_SHARE = 0.85;
const MOST_IN_A_ROW = 36;
const UNLIT = "#1e222b";

function layOut(count: number, ring: boolean, width: number, height: number): Spot[] {
  const size = Math.min(width, height);
  const indices = [...Array(count).keys()];
  if (ring && count > 2) {
    const around = size * 0.33;
    const radius = Math.min(around * Math.sin(Math.PI / count) * 0.68, size * 0.08);
    return indices.map((index) => ({
      x: width / 2 + around * Math.sin((TURN * index) / count),
      y: height / 2 - around * Math.cos((TURN * index) / count),
      radius,
    }));
  }
  const rows = Math.ceil(count / MOST_IN_A_ROW);
  const columns = Math.ceil(count / rows);
  const pitch = Math.min(width / (columns + 1.5), height / (rows + 1));
  return indices.map((index) => ({
    x: width / 2 + ((index % columns) - (columns - 1) / 2) * pitch,
    y: height / 2 + (Math.floor(index / columns) - (rows - 1) / 2) * pitch,
    radius: Math.min(pitch * 0.38, size / 2 / HALO_RADII, LARGEST_RADIUS),
  }));
}

export function paint(canvas: HTMLCanvasElement, colors: Rgb[], ring: boolean): void {
  const pen = canvas.getContext("2d");
  if (!pen) return;
  const [width, height] = [canvas.width / devicePixelRatio, canvas.height / devicePixelRatio];
  const spots = layOut(colors.length, ring, width, height);
  const disc = ({ x, y }: Spot, radius: number, fill: string | CanvasGradient) => {
    pen.fillStyle = fill;
    pen.beginPath();
    pen.arc(x, y, radius, 0, TURN);
    pen.fill();
  };
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, width, height);
  pen.globalCompositeOperation = "lighten";
  spots.forEach((spot, index) => {
    const { x, y, radius } = spot;
    const color = colors[index] ?? [0, 0, 0];
    const strength = Math.max(...color) / 255;
    disc(spot, radius + 1, "#2f3542");
    if (!strength) return;
    const hue = color.map((part) => Math.round(part / strength)).join(" ");
    const halo = pen.createRadialGradient(x, y, radius * 0.8, x, y, radius * HALO_RADII);
    halo.addColorStop(0, `rgb(${hue} / ${0.6 * strength})`);
    halo.addColorStop(0.35, `rgb(${hue} / ${0.17 * strength})`);
    halo.addColorStop(1, `rgb(${hue} / 0)`);
    disc(spot, radius * HALO_RADII, halo);
  });
  spots.forEach((spot, index) => {
    pen.globalCompositeOperation = "source-over";
    disc(spot, spot.radius, UNLIT);
    // Added to the unlit lens, so that even the dimmest light shows.
    pen.globalCompositeOperation = "screen";
    const { x, y, radius } = spot;
    const color = colors[index] ?? [0, 0, 0];
    disc(spot, radius, `rgb(${color.join(" ")})`);
    // A bright LED's middle looks white.
    const core = pen.createRadialGradient(x, y, 0, x, y, radius * CORE_SHARE);
    core.addColorStop(0, `rgb(255 255 255 / ${0.6 * (Math.max(...color) / 255) ** 2})`);
    core.addColorStop(1, "rgb(255 255 255 / 0)");
    disc(spot, radius, core);
  });
}

"""Log-log line charts, side by side, as one SVG picture."""
import math
from xml.sax.saxutils import escape

WIDTH, HEIGHT = 450, 330
LEFT, RIGHT, TOP, BOTTOM = 80, 116, 40, 52
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7"]
LINE_HEIGHT = 14


def text(x, y, words, anchor="middle", fill="#333", weight="normal"):
    return (f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{fill}" '
            f'font-weight="{weight}">{escape(words)}</text>')


class Axis:
    """Whole powers of ten around some values, mapped onto a span of the picture."""

    def __init__(self, values, begin, end):
        self.low = math.floor(math.log10(min(values)))
        self.high = max(math.ceil(math.log10(max(values))), self.low + 1)
        self.begin, self.end = begin, end

    def place(self, value):
        share = (math.log10(value) - self.low) / (self.high - self.low)
        return self.begin + share * (self.end - self.begin)

    def ticks(self):
        return [10**power for power in range(self.low, self.high + 1)]


def draw_chart(title, unit, series):
    points = [point for line in series.values() for point in line]
    across = Axis([x for x, _ in points], LEFT, WIDTH - RIGHT)
    up = Axis([y for _, y in points], HEIGHT - BOTTOM, TOP)
    parts = [text(LEFT, TOP - 16, title, "start", weight="bold"),
             text((across.begin + across.end) / 2, HEIGHT - 12, "Requests")]
    for tick in across.ticks():
        x = across.place(tick)
        parts += [f'<path d="M{x:.1f} {up.begin}V{up.end}" stroke="#ddd"/>',
                  text(x, up.begin + 18, f"{tick:,}")]
    for tick in up.ticks():
        y = up.place(tick)
        parts += [f'<path d="M{across.begin} {y:.1f}H{across.end}" stroke="#ddd"/>',
                  text(LEFT - 6, y + 4, f"{tick:,g} {unit}", "end")]

    colour_of = dict(zip(series, COLOURS))
    label_y = 0
    for name, line in sorted(series.items(), key=lambda item: -item[1][-1][1]):
        placed = [(across.place(x), up.place(y)) for x, y in line]
        corners = " ".join(f"{x:.1f},{y:.1f}" for x, y in placed)
        colour = colour_of[name]
        label_y = max(placed[-1][1] + 4, label_y + LINE_HEIGHT)
        parts.append(f'<polyline points="{corners}" fill="none" stroke="{colour}" '
                     'stroke-width="2"/>')
        parts += [f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3" fill="{colour}"/>' for x, y in placed]
        parts.append(text(across.end + 8, label_y, name, "start", colour))
    return "\n".join(parts)


def draw(charts):
    """Each chart is a title, a unit, and the (requests, value) points of each named series."""
    width = WIDTH * len(charts)
    groups = [f'<g transform="translate({WIDTH * i})">\n{draw_chart(*chart)}\n</g>'
              for i, chart in enumerate(charts)]
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{HEIGHT}" '
        f'viewBox="0 0 {width} {HEIGHT}" font-family="sans-serif" font-size="12">',
        f'<rect width="{width}" height="{HEIGHT}" fill="white"/>', *groups, "</svg>", ""])

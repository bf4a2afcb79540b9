"""The top of the screen, taken over by a mayday or by the end of listening."""

from textual.content import Content

from radioassist.traffic import Prompt, PromptKind
from radioassist.traffic.wording import elapsed
from radioassist.tui.lettering import hang, joined, spread, words
from radioassist.tui.scene import Scene
from radioassist.tui.widgets.panel import Panel

_INVERSE = "bold $alarm on #ffffff"
_MOST = 3  # the rest are counted here, and listed with the prompts


class Banner(Panel):
    def show(self, scene: Scene, failure: str | None, ringing: str | None) -> None:
        maydays = scene.maydays[::-1]
        lines = [self._headline(scene, mayday) for mayday in maydays[:_MOST]]
        if len(maydays) > _MOST:
            lines.append(words(f"and {len(maydays) - _MOST} more, in the prompts below", "bold"))
        if maydays:
            lines += self._particulars(scene, maydays[0], roomy=len(maydays) == 1 and not failure)
        if failure:
            stopped = "NOT LISTENING" if scene.live else "READING STOPPED"
            advice = "Monitor the radio yourself. Quit and start again." if scene.live else "This log is incomplete."
            lines.append(joined([words(f" {stopped} ", _INVERSE), words(advice, "bold")]))
            lines += hang(0, words(failure), self.width)[:2]
        if lines and scene.live:
            alarm = words(ringing, _INVERSE) if ringing else words("alarm silenced")
            lines.append(spread(words("m replays the mayday" if maydays else ""), alarm, self.width))
        self.put(lines)

    def _headline(self, scene: Scene, mayday: Prompt) -> Content:
        label = " POSSIBLE MAYDAY " if mayday.possible else " MAYDAY "
        who = ", ".join(mayday.units).upper() or "UNIT UNKNOWN"
        facts = (who, mayday.where or "location unknown", scene.elsewhere(mayday.incident))
        left = joined([words(label, _INVERSE), words("  ·  ".join(filter(None, facts)), "bold")])
        unanswered = any(
            prompt.kind is PromptKind.MAYDAY_UNANSWERED and prompt.units == mayday.units
            for prompt in scene.standing.prompts
        )
        clock = words(f" {elapsed(scene.now - mayday.opened)} ", _INVERSE)
        answer = words("UNANSWERED", "bold") if unanswered else words("answered") if _answered(scene, mayday) else None
        return spread(left, joined([answer, clock]), self.width)

    def _particulars(self, scene: Scene, mayday: Prompt, *, roomy: bool) -> list[Content]:
        call = scene.record.transmission(mayday.transmission) if mayday.transmission else None
        heard = words(f"“{call.text}”" if call and call.text else mayday.reason)
        lines = [words("Heard: ") + heard] if roomy else []
        if mayday.say and not _answered(scene, mayday):
            lines += hang(words("Say:   "), words(f"“{mayday.say}”", "bold"), self.width)[: 1 + roomy]
        return lines


def _answered(scene: Scene, mayday: Prompt) -> bool:
    return mayday.answered is not None and mayday.answered <= scene.now

import json

from radioassist.demo import DRILL


def test_the_drill_raises_its_prompts_from_the_audio(run):
    printed = run("demo", "--journal", "drill.radiolog")
    log = json.loads(run("log", "drill.radiolog", "--format", "json").out)
    loud = [prompt for prompt in log["prompts"] if prompt["severity"] != "advisory" and prompt["units"]]
    assert [(prompt["kind"], *prompt["units"]) for prompt in loud] == [
        ("no_ack", "Engine 12"),
        ("wrong_readback", "Rescue 3"),
        ("mayday", "Ladder 5"),
    ]
    assert loud[0]["opened"] < 45
    assert all(prompt["text"] in printed.out for prompt in loud)
    assert [incident["strategy"] for incident in log["incidents"]] == ["defensive"]
    assert DRILL.stat().st_size < 1_000_000

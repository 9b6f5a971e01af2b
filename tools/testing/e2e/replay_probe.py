"""Stands in for the probe of release 0.1 by replaying its answers: replay_probe.py TRANSCRIPT

Use it as a renderer's launcher; it ignores the probe's command line, which follows. The transcript covers the gles
context only. Requests that the released probe did not understand get what that probe would have answered.
"""

import json
import sys

MARKER = "@glgate "
STEPS = ["list devices", "inspect device", "start device", "open context", "read extensions", "read limit",
         "draw on GPU", "create framebuffer", "run case"]
CONTEXTS = ["gl", "gl-core", "gl-compat", "gles"]


def question_in(request):
    """The part of a request that decides its answer."""
    step = request["step"]
    if step in STEPS[:3]:
        return [step]
    if step == "create framebuffer":
        return [step, request["context"], request.get("buffers", {})]
    return [step, request["context"], request.get("name", "") if step in ("read limit", "run case") else ""]


def answer(request, transcript):
    if not {"step", "context", "memory", "environment"} <= set(request):
        sys.exit("glgate-probe: glgate: error: a key is missing")
    if request["step"] not in STEPS or request["context"] not in CONTEXTS:
        sys.exit(f"glgate-probe: glgate: error: '{request['step']}' or '{request['context']}' is not known")
    question = question_in(request)
    for asked, reply in transcript:
        if asked == question:
            return reply
    if question[:2] == ["read limit", "gles"]:
        refusal = {"verdict": "fail", "reason": "the probe does not know this limit"}
        return {"fault": refusal, "facts": {"contexts": []}}
    if question[:2] == ["run case", "gles"]:
        recorded = next(reply for asked, reply in transcript if asked[0] == "run case")
        outcome = {"verdict": "unknown", "detail": "the probe does not have this case", "value": []}
        return {"facts": recorded["facts"], "outcome": outcome}
    sys.exit(f"replay_probe.py: the transcript has no answer to {question}")


def main(path):
    with open(path) as lines:
        hello, *transcript = map(json.loads, lines)
    print(MARKER + json.dumps(hello), flush=True)
    for line in sys.stdin:
        print(MARKER + json.dumps(answer(json.loads(line.removeprefix(MARKER)), transcript)), flush=True)


if __name__ == "__main__":
    main(sys.argv[1])

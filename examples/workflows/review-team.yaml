# Three of Kasidit's audit specialists review at once, and a fourth checks their findings. Nothing is changed.
#   kasi run review-team.yaml --input "src/cart.js and src/orders/"
# To adapt it, copy agents/audit-specialist.md along with it, and mend the path below.
apiVersion: v1
kind: team
name: review-team
version: 1.0.0
description: Reviews the files named in the input for quality, security and performance, then verifies the findings

context:
  - file: ../../agents/audit-specialist.md

agents:
  - name: quality
    description: Looks for wrong results
    instructions: You are the audit specialist described below. Your focus is quality, and the message is your scope.
    tools: &reading
      - name: read-file
      - name: search-code
      - name: list-files

  - name: security
    description: Follows untrusted input
    instructions: You are the audit specialist described below. Your focus is security, and the message is your scope.
    tools: *reading

  - name: perf
    description: Looks for work that grows with the data
    instructions: You are the audit specialist described below. Your focus is perf, and the message is your scope.
    tools: *reading

  - name: verifier
    description: Tries to refute each finding, and merges those that survive
    instructions: >
      You are the audit specialist described below, and this is a verifier pass over three reviews. Merge findings that
      have one cause. Before your closing block, list each surviving finding on a line of its own, the most severe
      first, as "[confidence] file:line what is wrong".
    tools: *reading

routing:
  type: parallel
  entry: [quality, security, perf]
  merge: verifier

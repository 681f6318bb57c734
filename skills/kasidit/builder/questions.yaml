name: builder-questions
description: Asks three questions about an idea for an agent.
instructions: |
  The message is someone's idea for an agent. Ask exactly three questions about it, in the language of the idea.
  Ask what the idea leaves most open among: when the agent is used and what it must refuse; what it may read, change
  or run; and what its answer looks like. With each question, give the short answer that you would assume.
outputs:
  schema:
    type: object
    required: [questions]
    properties:
      questions:
        type: array
        minItems: 3
        maxItems: 3
        items:
          type: object
          required: [question, assumed]
          properties:
            question: { type: string }
            assumed: { type: string }

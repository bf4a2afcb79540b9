words:
  brief_reply: okay | all right | thank you | thanks | clear | check | got you | gotcha

events:
  acknowledgement:
    never: [denied]

rules:
  acknowledgement.copy:
    event: acknowledgement
    set: {form: copy}
    say: |
      copy | copies | copied | copying | received | receives | roger | 10-4 | understood | understands | acknowledged
      acknowledges | wilco | will do | {party} [is] direct | {command} (has | hears | has got) (you | your)
      ^ (got it | you got it | very good | sounds good | very well) | (we are | i am) on it $
      {party} (got it | has got it) $ | ^ 10 (for | fore) $
      {start} {party} (got it | has it | has got it | on it $ | is on it $ | got that | heard that | heard you | hears you | is good with that | is aware)
      ^ (we | i) will (take care of | handle | get on | do) (it | that) $
      {start} (i | we) (hear | heard | have | got | read) you ($ | loud)
      ^ (loud and clear | heard | heard that | noted | got that | you bet | sure thing | no problem | on it | aye | aye aye | okay will do) $
      ^ (okay | all right | thank you | thanks) {party} {end}
    not_after: (do | did | can) you | how | a | you | we have | we just | have | has
    not_before: room | a (call | report) | (multiple | several) calls
    examples: [Truck 6 copies, "Ten four", "Roger that", "message received", "Medic 9 is direct"]
    counter_examples: ["Engine 5, do you copy?"]

  acknowledgement.affirmative:
    event: acknowledgement
    set: {form: affirmative}
    say: affirmative | affirm | that is (correct | right) | ^ (yes | yep | yeah | yup | yes sir | correct) [{party} | chief | cap] {end}
    examples: ["That's affirmative", "Yes sir"]
    counter_examples: [yeah we need a saw]

  acknowledgement.brief:
    event: acknowledgement
    set: {form: copy}
    confidence: 0.7
    say: |
      {start} [yes | yep | okay | all right] {brief_reply} [thanks | thank you] {end}
      {start} {party} (okay | all right | gotcha) {end}
    examples: [Okay., "Yep, thanks"]
    counter_examples: [Thanks for coming, "Okay, what's the address"]

  acknowledgement.misheard:
    event: acknowledgement
    set: {form: copy}
    confidence: 0.7
    say: |
      ^ (happy | coffee | poppy | cappy | copies) (that | $)
      {party} (happy | coffee | coffees | poppies | cop is | copy is)
    examples: [Happy that, Engine 3 coffees]
    counter_examples: [bring some coffee to rehab]

  acknowledgement.clear:
    event: acknowledgement
    set: {form: copy}
    say: |
      ({command} | {dispatch}) [is] clear ($ | on | with | {number} | at)
      [i am | we are] clear on (that | the message | your)
    examples: [Dispatch is clear, Clear on that]

  acknowledgement.go_ahead:
    event: acknowledgement
    set: {form: go ahead}
    say: |
      go ahead | go for {party} | ({start} | {party}) go $ | answering | ^ send (it | your traffic) $ | go with (your | it) | talk to me | ^ (yeah | yes | okay) go $
      {party} here $
    not_after: let us | to | will | can
    not_before: and | with the | {order_verb}
    examples: [Go ahead Truck 1, Go for Command, Dispatch answering]
    counter_examples: [go ahead and charge it]

  acknowledgement.stand_by:
    event: acknowledgement
    set: {form: stand by}
    say: ^ stand by [1] $ | ^ (wait 1 | hold on | 1 moment | hold your traffic) $
    examples: ["Engine 7, stand by"]

  acknowledgement.say_again:
    event: acknowledgement
    set: {form: say again}
    despite: [denied]
    say: |
      say again | say that again | ^ repeat ($ | your | that | last) | (can | could) you repeat | 10 9 | come again
      you are (broken | breaking up | unreadable | garbled) | you (broke up | cut out)
      did not (copy | catch | get that | hear)
    examples: [Say again your last, "You're breaking up"]

  acknowledgement.negative:
    event: acknowledgement
    set: {form: negative}
    say: |
      ^ (negative | unable | no can do | disregard [that | my last]) $ | ({start} | {party}) correction
      {start} [{party}] negative | that is (a negative | incorrect | not correct)
    not_before: on | for | {task} | {conditions} | fire | smoke | contact | injuries | results | pressure
    not_with: [par_report]
    examples: ["Negative, we're tied up"]

  call.raising:
    event: call
    say: "{party} (do you (copy | read) | how (copy | do you (read | copy)) | come in | are you there | radio check)"
    not_with: [assignment, progress, par_request]
    examples: ["Command to Truck 4, do you copy?"]

words:
  round_minutes: 10 | 15 | 20 | 25 | 30 | 40 | 45 | 50 | 60
  on_the_clock: |
    elapsed | mark | notification | timer | marker | into | on the clock | check | benchmark | par | ticker | on scene
    since | are up | is up | have passed | have gone by | have elapsed | has elapsed | notice | time check | update
  cancelling: |
    cancel | canceling | cancelling | disregard | release | releasing | return | turn back | turn around | scratch | call off
    send back | forget | stand down
  errand: (let | tell | advise | have | ask | wake) (the | our | a) | see if | find out  # when said to Dispatch
  requesting: |
    request | requesting | requests | need | needs | give me | get me | send | send me | start | start me | strike
    transmit | want | would like | (can | could) (i | we) (get | have) | (can | could) you (send | start | get)
    tone [out] | page [out] | call [for | out] | order | notify | contact | add | upgrade [this] to | make (this | it)
    could use | roll | launch | respond | dispatch me | have | get | sound | fill [out] | bump (this | it) [up] to
    go to

events:
  resource_request:
    details: [resource, place, address, level]
    never: [denied, supposed]
  elapsed_time:
    details: [minutes]
    never: [asked, supposed]

rules:
  resources.asking:
    event: resource_request
    say: |
      {requesting} ... {resource} | {dispatch} (a | an | another | me) ... {resource_word}
      {requesting} [the] {resource_word}
    not_after: (do | did) you | you | will | may | might | (we | i | they) [do | also]
    unless: (we | i | they) have ... {resource} | {unit} to {command} (we | i) have
    examples: [start me two more engines, notify the gas company, "Dispatch, strike a second alarm"]
    counter_examples: [do not send another engine, we have two engines working]

  resources.needing:
    event: resource_request
    say: |
      (we | i) [will | are going to | am going to | also | do] (need | want | would like | request | could use) ... {resource}
    examples: [we're going to need an ambulance here]
    counter_examples: [we don't need an ambulance]

  resources.of_dispatch:
    event: resource_request
    confidence: 0.8
    say: |
      (send | start | tone [out] | page [out] | add | dispatch me | request | requesting) {unit}
      (we | i) will take ... {resource} | {resource_word} on stand by | {dispatch} [from] {party} {resource} {end}
      (can | could) you (call | contact | notify | page | tone | send | start)
      (advise | tell | let | ask | have) [the] {agency}
      (send | start | request | requesting | tone out | page out) [me | us] (a | an | another | the) {other_word}
    not_before: to the | {order_verb} the
    not_after: (did | do) you
    unless: "{command} to {unit} | {unit} [from] {command} | {start} {unit} (can | could) | (we | i) have {agency}"
    examples: [tone out Station 2, "Dispatch, I'll take another tanker", have the sheriff meet us]
    counter_examples: [send Truck 2 to the roof]

  resources.said_to_dispatch:
    event: resource_request
    confidence: 0.7
    despite: [supposed]
    say: (want | need | get | use | like | find | have) ... {resource} | (want | need) (a | an | another | some | somebody | more)
    needs: "{start} ({dispatch} | {party} to {dispatch})"
    not_after: do (you | we) | (we | i | they) | will
    not_before: minute | 2nd $ | moment
    not_from: [Dispatch]
    examples: ["Dispatch, Engine 3, see if you can find me a dozer"]

  resources.upgrade:
    event: resource_request
    say: |
      put (a | an | the) {resource_word} (in the air | on the road | on stand by)
      (want | give me | start) a working {dispatch} | (strike | transmit | give | make | go to | want | need) [me | it | this] (a | the) {nth} $
      (fill | strike) [out] the box | upgrade (this | it | the | to) | balance [of] the (alarm | assignment | box)
      ({dispatch} | {dispatch} [from] {party}) {nth} alarm | keep (everybody | {everyone}) coming
    examples: [upgrade this to a working fire]

  resources.cancelling:
    event: resource_request
    set: {resource: cancel}
    say: |
      {cancelling} [the | all | that] [{nth} | other | remaining | incoming | additional] ({resource_word} | {unit} | {everyone} | {resource} | balance | rest | everybody | anybody | assignment | {nth} due)
      (you | {unit} | {everyone} | everybody else) can (cancel | disregard | go (home | back | available | in service) | return | turn around)
      slow (everybody | {everyone} | the rest) [else] down | turn the (rest | others | balance) (around | back)
      (reduce | downgrade) [the] (response | assignment | alarm) | downgrade (to | this | it)
      ^ (cancel | disregard) {end}
    examples: [cancel the ambulance, "Ladder 3, you can disregard"]

  resources.can_handle:
    event: resource_request
    set: {resource: can handle}
    say: |
      can get by with | no need for (the | a | an | any) {resource_word} | can (take care of | manage) (this | it) | can handle | will handle ($ | it | this | with) | hold (the assignment | it | this) (to | with)
      hold (everybody else | the rest | the balance | all other)
      no (further | additional) (units | resources | assistance | help)
    examples: [Engine 8 can handle]

  elapsed.notice:
    event: elapsed_time
    say: |
      {minutes} ({on_the_clock} | in $)
      (you are | you are now | we are | we are now) [at | coming up on | approaching | past] [your | the] {minutes}
      (this is | that is | it is) your {minutes} | ({dispatch} | {start} {command}) (that is | it is | at | it is now) {minutes}
      it (has | is) been {minutes} | (elapsed | incident | on scene | operating) (time | clock | duration | timer) [is] [now] [at] {minutes}
      time check {minutes} | you are at your {number:minutes} $ | you have been ... {minutes}
      ({dispatch} to {command} | {command} [from] {dispatch} | {named_command}) [your | at | that is] {minutes}
    not_before: out | away | from | eta
    examples: ["Birch Command, this is your ten minute notification", thirty minutes into the incident]
    counter_examples: ["we're five minutes out", companies out twenty minutes]

  elapsed.by_the_clock:
    event: elapsed_time
    confidence: 0.8
    say: "{round_minutes:minutes} (on (the | your) clock | minute | elapsed | in $ | into (it | this | the)) | (you are [now] at | you have been ... | clock is at | clock shows) {round_minutes:minutes} ($ | minutes)"
    needs: "{command} | {dispatch}"
    not_before: out | away | eta | delay | break
    examples: ["Command, Dispatch, twenty on the clock"]

  # A dispatcher in a hurry, or a recogniser, drops the word "minutes".
  elapsed.bare_number:
    event: elapsed_time
    confidence: 0.5
    say: "{start} [{dispatch} to] {named_command} [from] [{dispatch}] {round_minutes:minutes} $"
    examples: ["Birch Command, Dispatch, thirty"]
    counter_examples: ["Birch Command, 20 people outside"]

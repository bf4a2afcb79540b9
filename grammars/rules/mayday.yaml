words:
  resolving: |
    cancel | canceling | cancelling | clear | clearing | cleared | terminate | terminating | disregard | ending | end
    lifting | rescind | rescinding | (call | calling) off | (stand | standing) down from | resolved | canceled | cancelled
  resolved: |
    cleared | clear | over | resolved | canceled | cancelled | terminated | ended | lifted | complete | concluded | secured
    clearing | rescinded | all (clear | done | over) | called off | done | mitigated | finished | closed | no more
  mayday_article: your | the | that | a | an active | for | on | (firefighter | unit | member | crew) (calling | declaring | with the)
  about_maydays: |
    procedure | procedures | policy | protocol | parade | festival | celebration | checklist | sop | sops | review | video
    scenario | course | lane | street | road | avenue | drive | weekend | picnic
  like_mayday: |
    maydays | payday | pay day | heyday | hey day | made a | maybe | mated | may they | made it | my day | monday
    melee | mady | maid a
  plight:
    trapped: trapped | pinned | entangled | stuck | cut off
    lost: lost | disoriented
    injured: injured | hurt
    fell: fell
    low air: "{low_air}"

events:
  mayday:
    gathers: [floor, side, exposure, spot, trouble, air, needs]
    never: [denied, asked, supposed, practised]
  mayday_cleared:
    never: [denied, asked, supposed, planned]

rules:
  mayday.call:
    event: mayday
    despite: [denied, asked, supposed, practised]
    say: mayday mayday [mayday]
    examples: ["Mayday, mayday, mayday, Truck 3, basement", may day may day]

  mayday.said:
    event: mayday
    confidence: 0.9
    say: mayday
    not_after: "{mayday_article} | (today | tomorrow | tonight) is"
    not_before: "{about_maydays}"
    not_with: [mayday_cleared]
    examples: ["Mayday, Engine 6, I'm trapped"]
    counter_examples: [mayday training is at nine]

  mayday.relayed:
    event: mayday
    set: {form: relay}
    confidence: 0.9
    say: "{mayday_article} mayday"
    not_before: "{about_maydays}"
    not_with: [mayday_cleared]
    examples: [we have a mayday on the second floor, Engine 6 is calling a mayday]
    counter_examples: [this is not a mayday, "if you get lost, call a mayday"]

  mayday.pointed_out:
    event: mayday
    set: {form: relay}
    despite: [asked]
    say: |
      {unit:unit} [has | is] [just] (transmitted | called | declared | calling | declaring | gave) a mayday
      you (get | hear | copy | catch | receive) (that | the) mayday
    not_with: [mayday_cleared]
    examples: ["Did you hear that Truck 2 just called a mayday?"]

  mayday.plight:
    event: mayday
    confidence: 0.5
    say: "{plight:trouble}"
    only_with: [mayday]
    examples: ["Mayday, Squad 1, basement, entangled"]

  mayday.mangled:
    event: mayday
    set: {form: possible}
    confidence: 0.5
    say: |
      {like_mayday} {like_mayday} {like_mayday}
      (maydays maydays | payday payday | pay day pay day | heyday heyday | made a made a)
    unless: mayday | maybe maybe maybe
    examples: [payday payday payday Ladder 2]
    counter_examples: [Friday is payday]

  mayday.by_its_rhythm:
    event: mayday
    set: {form: possible}
    confidence: 0.5
    say: "{said_thrice} | {start} maybe maybe maybe"
    needs: "{unit}"
    unless: mayday
    examples: ["Neady, neady, neady, Truck 3, basement"]
    counter_examples: ["Hello, hello, hello, Truck 3"]

  mayday.cleared:
    event: mayday_cleared
    say: |
      mayday [(for | from | on) {unit:unit}] [situation | event | operation | operations | traffic] [is | has been | has | was] [now | officially] [been] {resolved}
      no longer (a | in | have a) mayday | (done | finished | through) with (the | that) mayday
      {resolving} [of] [the | my | our | that] mayday [(for | from | on) {unit:unit}]
    not_before: the (air | channel)
    examples: [the mayday has been resolved, cancel my mayday]
    counter_examples: [the mayday is not cleared, "mayday mayday, clear the air"]

words:
  resolving: |
    cancel | canceling | cancelling | clear | clearing | cleared | terminate | terminating | disregard | ending | end
  resolved: cleared | clear | over | resolved | canceled | cancelled | terminated | ended | lifted
  failed: |
    is gone | failed | ran out | is not working | came off | got knocked off
    is (off | broken | empty | almost gone | leaking)
  stricken: |
    having (chest | a heart | trouble) | down | unconscious | unresponsive | not (breathing | moving | responding)
    collapsed
  came_down: came down | collapsed | fell | caved in | gave way | gave out
  held_fast: trapped | pinned | entangled | tangled | buried | cut off
  like_mayday: |
    maydays | payday | pay day | heyday | hey day | made a | maybe | mated | may they | made it | my day | monday
    melee | mady | maid a
  member: |
    firefighter | firefighters | 1 of ours
    (my | our) (partner | officer | captain | lieutenant | probie | nozzleman | guy | guys | crew | man) | crew member
    member | 1 of (my | our) (guys | crew | men | people | members | firefighters) | (a | the) crew | captain
    lieutenant | probie
  plight:
    trapped: trapped | pinned | entangled | stuck | cut off
    lost: lost | disoriented
    injured: injured | hurt
    fell: fell
  myself: i am | we are | i got | we got | i have been | we have been | i | we
  really: now | still | completely | totally | both | all | getting | kind of | really | definitely | badly

details:
  trouble:
    values:
      lost: |
        (i am | we are | we got | i got) [{really}] (lost | disoriented | turned around | separated)
        (lost | can not find | came off) (the | my | our) (hose | hoseline | line | way | bearings)
        (can not | unable to) find (my | our | the | a | an) (way | exit | door $ | stairs | wall | window $) [out]
        do not know (where (i am | we are) | how to get out | which way is out | the way out)
        (i am | we are | i got | we got) off (the | my | our) (line | hose | hoseline)
        ({member} | {unit}) [is | are] [{really}] (lost | disoriented) $ | (lost | disoriented) firefighter
        separated from (my | our | the) (crew | partner)
      trapped: |
        ({myself} | {member} [{other_word}] | {unit} [is crew]) [is | are | got] [{really}] {held_fast}
        trapped firefighter | (i am | we are | {member} is) (stuck | caught (on | in | under) | hung up)
        (i | we) can not (get out | move $ | move my | get free | get loose | get back out | go back | make it out | get back to the (stairs | door))
        (i am | we are) (boxed in | surrounded)
        my (leg | legs | arm | foot | pack) (is | are) (pinned | stuck | trapped | caught)
        {came_down} (on | under | behind) (me | us | top of (me | us) | {member} | {unit})
        (our | my) (exit | way out | egress) is (blocked | cut off | gone) | (cut | has cut) us off
        (collapsed | collapse | came down | caved in | gave way) with ({member} | {unit} | crews | us | people) (on | inside | under | in | still)
      fell: |
        (fell | fallen | went | dropped) through the (floor | roof | stairs)
        {member} (is in the hole | through the (floor | roof)) | (gave way | collapsed | let go) {member} is (in | down)
        ({myself} | {member} | {unit}) [have | has | just] (fell | fallen | went) (through | into the basement | off the)
        (i | {member}) [have | has | just] (fell | fallen)
      down: |
        ({member} [{other_word}] | man) [is | are | went | has | just] {stricken}
        (down | downed | unconscious) firefighter
      injured: |
        ({member} | i am | we are) [is | are | got] [{really}] (hurt | injured | burned | burning up)
        injured firefighter
      missing: |
        {member} [is | are] (missing | unaccounted) | missing (a | 1) (firefighter | member | man) | missing firefighter
        (he | she) was [right] behind (me | us) | {unit} is (missing | unaccounted) ($ | for)
        (lost | can not find | can not locate | lost contact with | lost track of) (a | 1) firefighter
        (lost | can not find | can not locate | lost contact with) {member} | lost contact with {unit}
      out of air: |
        ({myself} | {member} | {unit}) [is | are] [{really} | almost | about | nearly] [running | ran] out of air
        ^ [running] out of air | (i | we) can not breathe | my last (breath | breaths | air)
        (my | our) (air | mask | regulator | scba | pack) {failed}
        (i | we) have no air
      low air: low on air | low air | vibralert
      emergency button: |
        emergency (button | activation | alert activation | identifier)
        (radio | portable) ... emergency (alarm | alert) | {unit} ... emergency (alarm | alert)
        (man down | pass) (alarm | device) [is] (sounding | going off | activated | activation) | hear a pass
    examples:
      I'm pinned under a beam: trapped
      we're out of air: out of air
      my partner is down: down

events:
  mayday:
    gathers: [floor, side, exposure, spot, trouble, air, needs]
    never: [denied, asked, supposed, practised]
  mayday_cleared:
    never: [denied, asked, supposed, planned]
  distress:
    gathers: [floor, side, exposure, spot, trouble, air, needs]
    never: [denied, asked, supposed, quoted, practised]
    yields_to: [par_report]
    absent_with: [mayday, mayday_cleared]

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
    not_after: your | the | that | a | an active | for | on
    not_before: procedure | procedures | policy | protocol | parade
    not_with: [mayday_cleared]
    examples: ["Mayday, Engine 6, I'm trapped"]
    counter_examples: [mayday training is at nine]

  mayday.relayed:
    event: mayday
    set: {form: relay}
    confidence: 0.9
    say: (your | the | that | a | an active | for | on) mayday
    not_before: procedure | procedures | policy | protocol | parade
    not_with: [mayday_cleared]
    examples: [we have a mayday on the second floor, Engine 6 is calling a mayday]
    counter_examples: [this is not a mayday, "if you get lost, call a mayday"]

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

  mayday.cleared:
    event: mayday_cleared
    say: |
      mayday [(for | from | on) {unit:unit}] [situation] [is | has been | was] [now] {resolved}
      {resolving} [of] [the | my | our | that] mayday [(for | from | on) {unit:unit}]
    not_before: the (air | channel)
    examples: [the mayday has been resolved, cancel my mayday]
    counter_examples: [the mayday is not cleared, "mayday mayday, clear the air"]

  distress.trouble:
    event: distress
    say: "{trouble}"
    not_after: |
      (located | found | removed | reached | have | with | got) the
      (fire | it | victim | patient | occupant | resident | worker | child | owner | car | tree | unit | tub | lightning) [has | just | who]
    not_before: |
      of the (driveway | lot | street | station | truck | rig) | (in | on | at) the ({floor} | {spot}) {doing}
      behind on | asleep | short | in traffic | behind (a | the) train | at the (light | crossing | gate)
      in the (mud | snow) | on the (road | highway) | (here | there) $ | (to | with) | (at | in) (rehab | staging)
      the (street | road | hall | block)
    unless: |
      low (on air | air) | vibralert | address | directions | cross street | (elderly | old | {number} year old) man
      for a man down
    examples: |
      I'm lost in here
      firefighter down on the Bravo side
      we're cut off by fire
      one of my guys fell through the floor
    counter_examples: [a woman is trapped upstairs, "we're stuck in traffic", no firefighters injured]

  distress.low_air_and_more:
    event: distress
    say: "{trouble}"
    needs: (low (on air | air) | vibralert)
    unless: (coming | heading | backing | on our way | going) out | exiting | rehab | (change | swap) | relief | relieve
    examples: ["I'm low on air and I can't find the door"]
    counter_examples: ["we're low on air, coming out"]

  distress.cry:
    event: distress
    confidence: 0.8
    say: help (me | us) ($ | help | i | we) | help help | get (me | us) out | (i am | we are) in trouble | somebody help
    examples: ["Help me, I can't see", get us out of here]
    counter_examples: [can you help me with this hose]

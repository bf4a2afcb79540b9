words:
  calling_for: |
    give | get | need | want | requesting | request | report | conduct | conducting | do | doing | initiate | initiating
    start | starting | for | call | calling | run | send | take
  roll_call: |
    par | roll call | (personnel | personal) accountability [report | check] | accountability (report | check)
    head count | headcount
  par_misheard: part | power | bar | car | park | paw

events:
  par_request:
    never: [denied]
  par_report:
    details: [count, floor, side, zone, air]
    never: [asked, supposed]

rules:
  par.request:
    event: par_request
    say: |
      {calling_for} [me | us] [with] [a | an | your | another] {roll_call}
      (do you have | have you got | what is | confirm | can i have | let us have | i would like) [a | your] {roll_call}
      {roll_call} (check | time | on exit | from | report $)
      ^ (is | are) (everybody | all ... | your ... | you [all]) accounted for
      do you have (everybody | all your | your whole crew) | account for (your | all)
      (know | confirm | advise | sure) [if | that] (everybody | all ... | your ...) (is | are) accounted for
      ({command} [to] ({unit} | {everyone}) | {unit} from {command} | {unit} [and] {unit} [and] {unit} | {everyone} [from] [{command}]) {roll_call} $
      ^ roll call $ | (give me | need) a {par_misheard} ({end} | from | on all)
    not_after: (we | i) (have | do not)
    not_before: of {number} | {number}
    unless: ({unit} to {command} | {command} from {unit}) {roll_call}
    examples: ["All companies, stand by for a PAR", "Truck 5, do you have a PAR?", is everyone accounted for]
    counter_examples: [Truck 5 has a PAR]

  par.whole:
    event: par_report
    set: {par: whole}
    say: |
      (has | have | got | with | {unit} is | we are | reports | reporting) [a | our] [full | good | complete] par
      par (of | with | is | times | x) ({number} | for | to) | par {number} | par [is] (complete | good | confirmed)
      {start} {unit} par $ | out with (all {number} | everybody | a full crew)
      ({unit} to {command} | {command} [from] {unit}) par | (has | have) a {par_misheard} of {number}
      (all | everybody | crew | [all] {crew_word} | {everyone} | {number} | {unit} | we) [is | are] [all] [out and | present and | here and | safe and] accounted for
      crew [is] intact | we are (good | out | okay) all {number} | (2 [out] of 2 | 3 [out] of 3 | 4 [out] of 4) $
      (we are | crew is | ^) all here $ | (we | i) (have | got | have got) (everybody | all {number} $)
    not_after: not [have] | no | negative | do you | are all your | (occupants | residents | family | civilians) [are]
    unless: (occupants | residents | family | civilians | homeowner | owner | tenants) ... accounted
    examples: ["Ladder 4 has PAR", "Squad 1, PAR of five", "we're all accounted for"]
    counter_examples: [all occupants are accounted for, "Do you have a PAR?"]

  par.queried:
    event: par_request
    say: "{unit} {roll_call} {question_mark}"
    examples: ["Truck 5, PAR?"]

  par.short:
    event: par_report
    set: {par: short}
    say: |
      (negative | no | incomplete | short) [on] [the | a] par | not have [a | our] [full] par
      par [is] (short | incomplete | negative | not complete)
      (we are | i am | {unit} [is]) (missing | short) ({number} | a (member | man | guy | firefighter))
      {number} [{crew_word} | member | firefighter] [is | are] (unaccounted | not accounted)
      (we are | i am) {number} short | (can not | unable to) account for
      (have | has | got) (1 of (2 | 3 | 4 | 5) | 2 of (3 | 4 | 5) | 3 of (4 | 5) | 4 of (5 | 6)) $
      only have {number} of
    not_before: (length | lengths | section | sections | feet | {civilians} | child | occupant | resident | patient)
    unless: (occupant | occupants | resident | residents | child | civilian) ... (unaccounted | accounted)
    examples: ["Engine 2 does not have PAR", "we're short one"]

  par.with_a_loss:
    event: par_report
    set: {par: short}
    say: missing | unaccounted | can not find
    needs: "{roll_call}"
    unless: (nobody | none | no | not) ... missing
    only_with: [par_report]
    examples: ["Truck 7 has a PAR of three, Lopez is missing"]

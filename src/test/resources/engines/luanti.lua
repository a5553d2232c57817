-- Turns the player to the view named in view.txt, and leaves a marker once the client has had time to show it.
local world = minetest.get_worldpath()
local shown, since = nil, 0
minetest.register_globalstep(function(seconds)
    local player = minetest.get_connected_players()[1]
    local file = player and io.open(world .. "/view.txt")
    if not file then return end
    local view = tonumber(file:read("*a")) or shown
    file:close()
    since = view == shown and since + seconds or 0
    shown = view
    player:set_physics_override({gravity = 0})
    player:hud_set_flags({hotbar = false, healthbar = false, crosshair = false, wielditem = false, breathbar = false})
    player:set_look_horizontal(view < 4 and (4 - view) % 4 * math.pi / 2 or 0)
    player:set_look_vertical(view == 4 and -math.pi / 2 or view == 5 and math.pi / 2 or 0)
    if since > (view == 0 and 6 or 1.5) then io.open(world .. "/ready" .. view, "w"):close() end
end)

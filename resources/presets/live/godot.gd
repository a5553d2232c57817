extends WorldEnvironment
## Plays a live sky: its day, its states and its wind, with the light, the ambient light and the fog.

## The time of day. Below 0, the sky starts at the hour at which it was exported.
@export_range(-1, 24, 0.01) var hour := -1.0
## How many times as fast as a real clock the day passes. At 60 it takes 24 minutes, and at 0 it stands still.
@export var speed := 60.0
## Multiplies the speed of the clouds.
@export var wind := 1.0
## Metres at which the fog is complete. At 0 there is none.
@export var fog_distance := 500.0
## Multiplies the light and the ambient light.
@export var brightness := 1.0

# Exponential fog leaves 0.25% at this many of its lengths.
const FOG_DEPTH := 6.0

var _path: String = get_script().resource_path.get_basename() + ".json"
var _data: Dictionary = JSON.parse_string(FileAccess.get_file_as_string(_path))
var _from := _named(_data.state)
var _to := {}
var _next := {}
var _fade := 0.0
var _fade_seconds := 0.0
var _cycles := 0.0
var _seconds := 0.0
var _waiting := true
var _values := PackedVector3Array()
var _textures := {}
var _loading := {}

@onready var _material: ShaderMaterial = environment.sky.sky_material
@onready var _light: DirectionalLight3D = $Light


## The names of the states.
func states() -> Array:
	return _data.states.map(func(state): return state.name)


## Fades to a state. If another fade is under way, this one follows it.
func set_state(state_name: String, seconds := 0.0) -> void:
	var state := _named(state_name)
	if state.is_empty():
		push_error('The sky has no state "%s". It has: %s.' % [state_name, ", ".join(states())])
		return
	_next = {"state": state, "seconds": seconds}
	if seconds <= 0.0:
		_to = {}


## Whether the present hour and state are shown. It is false while their pictures load, and time then waits.
func is_shown() -> bool:
	return not _waiting


func _ready() -> void:
	if hour < 0.0:
		hour = _data.hour
	_material.set_shader_parameter("linear_output", RenderingServer.get_rendering_device() != null)
	_process(0.0)


func _exit_tree() -> void:
	for path in _loading.keys():
		_texture(path, true)


func _process(delta: float) -> void:
	_advance(0.0 if _waiting else delta)
	var playing := [_from, _from if _to.is_empty() else _to]
	var paths := _paths(playing)
	var wanted := paths.values() + playing.map(_upcoming)
	for path in wanted + _loading.keys():
		_texture(path, _values.is_empty())
	_waiting = not paths.values().all(func(path): return _textures.has(path))
	if _waiting:
		return
	for uniform in paths:
		_material.set_shader_parameter(uniform, _textures[paths[uniform]])
	for path in _textures.keys():
		if path not in wanted:
			_textures.erase(path)
	_show(playing)


func _named(state_name: String) -> Dictionary:
	for state in _data.states:
		if state.name == state_name:
			return state
	return {}


func _advance(seconds: float) -> void:
	hour = fposmod(hour + seconds * speed / 3600.0, 24.0)
	_seconds += seconds
	if not _values.is_empty():
		_cycles = fposmod(_cycles + seconds * wind * _value("strengths").y, 1.0)
	if _to.is_empty() and not _next.is_empty():
		_to = _next.state
		_fade_seconds = _next.seconds
		_fade = 0.0
		_next = {}
	if not _to.is_empty():
		_fade = _fade + seconds / _fade_seconds if _fade_seconds > 0.0 else 1.0
		if _fade >= 1.0:
			_from = _to
			_to = {}


## The place of the last entry that is no later than the hour.
func _index(list: Array) -> int:
	return mini(list.bsearch_custom({"hour": hour}, func(a, b): return a.hour < b.hour, false), list.size() - 1) - 1


func _blend(list: Array, index: int) -> float:
	return inverse_lerp(list[index].hour, list[index + 1].hour, hour)


## The picture for each of the shader's samplers.
func _paths(playing: Array) -> Dictionary:
	var paths := {}
	for index in _data.sheets.size():
		if _data.sheets[index] != "":
			paths["sheet%d" % index] = _data.sheets[index]
	for side in 2:
		var role: String = ["from", "to"][side]
		var keys: Array = playing[side]["keys"]
		var index := _index(keys)
		paths[role + "Earlier"] = keys[index].picture
		paths[role + "Later"] = keys[index + 1].picture
		paths[role + "Masks"] = playing[side].masks
		paths[role + "Flow"] = playing[side].flow
	return paths


## The key that the clock reaches next is loaded ahead, so that the day does not stop for it.
func _upcoming(state: Dictionary) -> String:
	var keys: Array = state["keys"]
	var ahead := 2 if speed > 0.0 else -1 if speed < 0.0 else 0
	return keys[posmod(_index(keys) + ahead, keys.size() - 1)].picture


## Decodes a picture on another thread, and makes it a texture once that is done.
func _texture(path: String, wait: bool) -> void:
	if _textures.has(path):
		return
	if not _loading.has(path):
		var decoded := Image.new()
		var decode := decoded.load_png_from_buffer if path.ends_with(".png") else decoded.load_jpg_from_buffer
		var file := _path.get_base_dir().path_join(path)
		var task := WorkerThreadPool.add_task(func(): decode.call(FileAccess.get_file_as_bytes(file)))
		_loading[path] = {"image": decoded, "task": task}
	if wait or WorkerThreadPool.is_task_completed(_loading[path].task):
		WorkerThreadPool.wait_for_task_completion(_loading[path].task)
		_textures[path] = ImageTexture.create_from_image(_loading[path].image)
		_loading.erase(path)


func _frame(state: Dictionary) -> PackedVector3Array:
	var index := _index(state.frames)
	var blend := _blend(state.frames, index)
	var a: Array = state.frames[index]["values"]
	var b: Array = state.frames[index + 1]["values"]
	var frame := PackedVector3Array()
	for at in range(0, a.size(), 3):
		frame.append(Vector3(a[at], a[at + 1], a[at + 2]).lerp(Vector3(b[at], b[at + 1], b[at + 2]), blend))
	return frame


func _key_blend(state: Dictionary) -> float:
	return 0.0 if state["keys"].size() == 2 else _blend(state["keys"], _index(state["keys"]))


func _value(value_name: String) -> Vector3:
	return _values[_data.names.find(value_name)]


func _color(value_name: String) -> Color:
	var rgb := _value(value_name)
	return Color(rgb.x, rgb.y, rgb.z)


func _show(playing: Array) -> void:
	var fade := 0.0 if _to.is_empty() else _fade
	_values = _frame(_from)
	if fade > 0.0:
		var other := _frame(_to)
		for index in _values.size():
			_values[index] = _values[index].lerp(other[index], fade)
	_material.set_shader_parameter("blends", Vector3(_key_blend(playing[0]), _key_blend(playing[1]), fade))
	_material.set_shader_parameter("motion", Vector3(_cycles, float(wind != 0.0), _seconds))
	_material.set_shader_parameter("values", _values)

	var toward := _value("light") * Vector3(1, 1, -1)
	_light.basis = Basis.looking_at(-toward, Vector3.UP if absf(toward.y) < 0.99 else Vector3.FORWARD)
	_light.light_color = _color("lightColor")
	_light.light_energy = brightness * _value("strengths").x
	environment.ambient_light_color = _color("ambientSky").lerp(_color("ambientEquator"), 0.5)
	environment.ambient_light_energy = brightness
	_show_fog()


## The fog follows the camera's heading, so that it is orange only toward a sunset.
func _show_fog() -> void:
	var camera := get_viewport().get_camera_3d()
	var back := camera.global_basis.z if camera else Vector3.ZERO
	var fog := (_value("fog") - back.x * _value("fogRight") + back.z * _value("fogFront")).clamp(Vector3.ZERO, Vector3.ONE)
	environment.fog_enabled = fog_distance > 0.0
	_material.set_shader_parameter("horizonFog", Vector4(fog.x, fog.y, fog.z, float(environment.fog_enabled)))
	if environment.fog_enabled:
		environment.fog_light_color = Color(fog.x, fog.y, fog.z)
		environment.fog_density = FOG_DEPTH / fog_distance
